#include "common/net/server_address.hpp"
#include "common/net/subnet.hpp"
#include "tests/virtual_network/netplay.hpp"

#include <numeric>

namespace raywire::test {
namespace {

/// Of the bytes 0 to 31, by Python's hashlib and base64.
const std::string known_fingerprint = "mmg42klgyqzwneiskrelxms3j7";

TEST_CASE("a fingerprint is the start of the key's SHA-256 in base32") {
    Key key{};
    std::iota(key.begin(), key.end(), 0);
    CHECK(Fingerprint::of(key).text() == known_fingerprint);
}

TEST_CASE("a link is read as chats, browsers and Windows hand it over") {
    const std::string key = '#' + known_fingerprint;
    const auto [typed, meant] = GENERATE_COPY(table<std::string, std::string>({
        {"raywire://1.2.3.4:5" + key, "raywire://1.2.3.4:5" + key},
        {" RayWire://Example.org/" + key + "\r\n", "raywire://example.org:27650" + key},
        {"raywire://[::1]:80/" + key, "raywire://[::1]:80" + key},
        {"raywire://h#" + std::string(26, 'A'), "raywire://h:27650#" + std::string(26, 'a')},
        {"raywire://host:80/", "host:80"},
        {"host", "host:27650"},
    }));
    CHECK(ServerAddress::parse(typed).text() == meant);
}

TEST_CASE("a link that holds more than a server and a key, or half a key, is refused") {
    const std::string key = '#' + known_fingerprint;
    const std::string typed = GENERATE_COPY(
        Catch::Generators::as<std::string>(), "raywire://", "raywire://" + key, "raywire://h#",
        "raywire://h" + key.substr(0, 26), "raywire://h" + key + "a",
        "raywire://h#" + std::string(26, '1'), "raywire://h/etc/passwd" + key,
        "raywire://h?record=x" + key, "raywire://h" + key + " --record x",
        "raywire://h\" --record \"x", "raywire://ada:sesame@h" + key, "raywire://h:0" + key,
        "raywire:///tmp/map.yaml", "http://h" + key, "h" + key);
    CAPTURE(typed);
    CHECK_THROWS_AS(ServerAddress::parse(typed), std::runtime_error);
}

TEST_CASE("the longest name fits a link, and a longer address is refused and not cut") {
    const std::string longest =
        "raywire://" + std::string(253, 'h') + ":65535#" + known_fingerprint;
    CHECK(ServerAddress::parse(longest).text() == longest);
    CHECK_THROWS(ServerAddress::parse(std::string(254, 'h')));
    CHECK_THROWS(HostAndPort::parse("h:" + std::string(297, '0') + "12"));
}

TEST_CASE("a client with a link says nothing to a server with another key") {
    Network network(room(), {.password = "sesame"});
    const bool is_right = GENERATE(true, false);
    network.link_key = Fingerprint::of(is_right ? network.identity.public_key : random_key());
    const Seat& seat = network.join({}, as("Ada", "sesame"));
    network.run(1s);
    CHECK(seat.is_playing() == is_right);
    CHECK(network.server.counters().joins == (is_right ? 1 : 0));
    if (!is_right) {
        CHECK(seat.view().ending.cause == Ending::Cause::failed); // Nobody is asked to trust it.
        CHECK_THAT(seat.view().ending.sentence, ContainsSubstring("another key than the link"));
    }
}

TEST_CASE("a subnet ends exactly at its prefix") {
    const Subnet subnet{*Address::parse("172.20.1.1"), 12};
    CHECK(subnet.first().ip_text() == "172.16.0.0");
    CHECK(subnet.last().ip_text() == "172.31.255.255");
    CHECK_FALSE(subnet.contains(*Address::parse("172.32.0.0")));
    CHECK_FALSE(Subnet{*Address::parse("::"), 0}.contains(*Address::parse("1.2.3.4")));
    for (const char* ip : {"100.63.255.255", "100.128.0.0", "223.1.1.1", "2001:db8::1"}) {
        CHECK(is_public(*Address::parse(ip)));
    }
    for (const char* ip : {"100.64.0.0", "100.127.9.9", "10.0.0.1", "192.168.1.1", "0.0.0.0",
                           "224.0.0.1", "255.255.255.255", "fd00::1", "fe80::1", "ff02::1", "::"}) {
        CHECK_FALSE(is_public(*Address::parse(ip)));
    }
}

TEST_CASE("a game for one network is hidden from others, and tells them why they cannot join") {
    Network network(room(), {.allowed_networks = {{*Address::parse("2001:db8:1::"), 64}}});
    CHECK(network.join().is_playing());
    const Seat& outsider = network.join();
    CHECK_THAT(outsider.view().ending.sentence, ContainsSubstring("only for its host's network"));
    CHECK(network.ask(outsider.address, write_plain(plain::Query{})).empty());
    CHECK(network.ask(outsider.address, bytes_of("\xFF\xFF\xFF\xFFU....")).empty());
}

} // namespace
} // namespace raywire::test
