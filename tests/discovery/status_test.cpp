// Valve's queries, byte for byte as their specification has them.
#include "tests/virtual_network/netplay.hpp"

#include <bit>

namespace raywire::test {
namespace {

using namespace std::string_literals;

const Address panel = *Address::parse("192.0.2.1", 1234);
const std::string a2s_mark = "\xFF\xFF\xFF\xFF";
const std::string a2s_info = a2s_mark + "TSource Engine Query\0"s;

std::string said_to(Network& network, const Address& from, const std::string& request) {
    const auto answers = network.ask(from, bytes_of(request));
    REQUIRE(answers.size() <= 1);
    return answers.empty() ? "" : std::string(text_of(answers[0]));
}

std::string challenge_for(Network& network, const Address& from) {
    const std::string answer = said_to(network, from, a2s_info);
    REQUIRE(answer.size() == 9);
    REQUIRE(answer.starts_with(a2s_mark + 'A'));
    return answer.substr(5);
}

TEST_CASE("A2S_INFO gives the name, the map, the counts and the mode") {
    Network network(room(), {.name = "Zoë's", .max_players = 300, .password = "x", .bots = 2});
    network.join({}, as("Ada", "x"));
    const std::string answer = said_to(network, panel, a2s_info + challenge_for(network, panel));
    CHECK_THAT(answer,
               StartsWith(a2s_mark + "I\x11Zoë's\0room\0raywire\0Raywire\0\0\0\3\xFF\2d"s) &&
                   EndsWith("\0\x20"
                            "deathmatch\0"s));
    CHECK(answer.substr(41, 2) == "\1\0"s); // After the system: a password, and no anti-cheat.
}

TEST_CASE("A2S_PLAYER gives the best first, with the time since each came") {
    Network network(room());
    network.join({}, as("Ada"));
    network.run(10s);
    network.player(network.seats[0]).frags = -1;
    network.player(network.join({}, as("Bo"))).frags = 7;
    const std::string answer =
        said_to(network, panel, a2s_mark + 'U' + challenge_for(network, panel));
    REQUIRE(answer.size() == 6 + 12 + 13);
    CHECK(answer.substr(4, 10) == "D\2\0Bo\0\7\0\0\0"s);
    CHECK(answer.substr(18, 9) == "\1Ada\0\xFF\xFF\xFF\xFF"s);
    const auto seconds = load_little_endian<std::uint32_t>(&bytes_of(answer)[27]);
    CHECK(std::bit_cast<float>(seconds) == Approx(10).margin(0.5));
}

TEST_CASE("a crowd's A2S_PLAYER fits one datagram, and counts the rows that it has") {
    Network network(room(40, 40), {.max_players = 300, .bots = 300});
    const std::string answer =
        said_to(network, panel, a2s_mark + 'U' + challenge_for(network, panel));
    int rows = 0;
    std::size_t at = 6;
    for (; at < answer.size(); at = answer.find('\0', at + 1) + 9) {
        ++rows;
    }
    CHECK(at == answer.size());
    CHECK(rows == answer[5]);
    CHECK(answer.size() > max_datagram_bytes - 42);
}

TEST_CASE("without a challenge of its own address, A2S gets no more than it sent") {
    Network network(room(), {.bots = 8});
    const std::string request = GENERATE(a2s_info + "", a2s_mark + 'U', a2s_mark + 'V');
    const std::string challenge = challenge_for(network, panel);
    const std::string whole = request + challenge;
    for (std::size_t size = 0; size <= whole.size(); ++size) {
        CHECK(said_to(network, *Address::parse("192.0.2.2"), whole.substr(0, size)).size() <= size);
    }
    CHECK(said_to(network, *Address::parse("192.0.2.1", 9), whole).size() > whole.size());
    network.run(60s);
    CHECK(said_to(network, panel, whole).size() == 9);
}

} // namespace
} // namespace raywire::test
