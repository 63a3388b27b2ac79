#include "tests/virtual_network/netplay.hpp"

#include <fmt/core.h>

using namespace raywire;
using namespace raywire::test;

namespace {

const Address stranger = *Address::parse("192.0.2.1", 1234);

template <typename Answer>
Answer answer_to(Network& network, const Address& from, const Plain& request) {
    return std::get<Answer>(read_plain(network.ask(from, write_plain(request)).at(0)).value());
}

} // namespace

TEST_CASE("no answer to an unproven address is larger than its request, and none leaves state") {
    Network network(room(), {.name = std::string(64, 'n')});
    for (int i = 0; i < 16; ++i) {
        network.join({}, as(std::string(32, 'x')));
    }
    const Plain request = GENERATE(Plain{plain::Query{}}, Plain{plain::Hello{}},
                                   Plain{plain::Hello{.oldest_version = 9, .newest_version = 9}});
    const auto datagram = write_plain(request);
    int answered = 0;
    for (std::size_t size = 0; size <= datagram.size(); ++size) {
        std::size_t total = 0;
        for (const auto& answer :
             network.ask(*Address::parse("::1"), Bytes(datagram).first(size))) {
            total += answer.size();
            ++answered;
        }
        CHECK(total <= size);
    }
    CHECK(answered > 0);
    CHECK(network.server.clients().all().size() == 16);
}

TEST_CASE("a cookie is good only for its address, and only for a while") {
    Network network(room());
    plain::Hello hello{.ephemeral = KeyPair::generate().public_key};
    hello.cookie = answer_to<plain::Retry>(network, stranger, hello).cookie;
    CHECK_NOTHROW(answer_to<plain::Retry>(network, *Address::parse("192.0.2.2", 1234), hello));
    SECTION("in time, and repeated") {
        const auto first = answer_to<plain::Accept>(network, stranger, hello);
        CHECK(answer_to<plain::Accept>(network, stranger, hello).noise == first.noise);
        CHECK(network.server.clients().all().size() == 1);
        network.run(9s);
        CHECK(network.server.clients().all().empty());
    }
    SECTION("too late") {
        network.run(20s);
        CHECK_NOTHROW(answer_to<plain::Retry>(network, stranger, hello));
    }
}

TEST_CASE("a version that cannot be served is told which side to update") {
    Network network(room());
    const auto reason = [&](std::uint16_t version) {
        return answer_to<plain::Refuse>(
                   network, stranger,
                   plain::Hello{.oldest_version = version, .newest_version = version})
            .reason;
    };
    CHECK_THAT(reason(0), ContainsSubstring("update your game"));
    CHECK_THAT(reason(7), ContainsSubstring("ask its host to update"));
}

TEST_CASE("a later client that still speaks this version is given it, and no unknown feature") {
    Network network(room());
    const KeyPair ephemeral = KeyPair::generate();
    plain::Hello hello{.newest_version = 7, .features = ~0U, .ephemeral = ephemeral.public_key};
    hello.cookie = answer_to<plain::Retry>(network, stranger, hello).cookie;
    const auto accept = answer_to<plain::Accept>(network, stranger, hello);
    const auto terms =
        read_terms(noise_finish(hello.prologue(), ephemeral, accept.noise).value().payload);
    CHECK(terms->version == newest_protocol);
    CHECK(terms->features == supported_features());
}

TEST_CASE("a client takes no feature that it did not offer, such as a cipher that it cannot run") {
    Dialer dialer({stranger}, feature::tickets);
    plain::Hello hello;
    const SendDatagram send = [&](const Address& /*to*/, Bytes datagram) {
        hello = std::get<plain::Hello>(read_plain(datagram).value());
    };
    dialer.update({}, send);
    const KeyPair key = KeyPair::generate();
    const auto answer = noise_answer(hello.prologue(), hello.ephemeral, key, key,
                                     write_terms({.features = known_features}));
    const auto accepted = dialer.receive(plain::Accept{hello.nonce, answer.value().message}, send);
    CHECK(accepted.value().terms.features == feature::tickets);
}

TEST_CASE("requests and connections are limited for each address, but not for loopback") {
    Network network(room(), {.connections_per_address = 2});
    const auto [ip, is_limited] =
        GENERATE(table<std::string, bool>({{"192.0.2.1", true}, {"127.0.0.1", false}}));
    for (std::uint16_t port = 1; port <= 3; ++port) {
        network.connect().address = *Address::parse(ip, port);
        network.run(1s);
    }
    CHECK(network.seats[1].is_playing());
    CHECK(network.seats[2].view().ending.sentence ==
          (is_limited ? "this server takes at most 2 connections from one address" : ""));
    std::size_t answers = 0;
    for (int i = 0; i < 500; ++i) {
        answers += network.ask(*Address::parse(ip, 9), write_plain(plain::Query{})).size();
    }
    CHECK((answers <= 80) == is_limited);
}

TEST_CASE("a packet from a forged address gets one small answer, and moves nothing there") {
    Network network(room());
    Seat& seat = network.join();
    std::size_t forged_bytes = 0;
    std::size_t reflected_bytes = 0;
    seat.up.set_faults({.loss = 1});
    network.watch_up = [&](Bytes datagram) {
        forged_bytes += datagram.size();
        network.server.receive(stranger, datagram, network.now);
    };
    network.watch_down = [&](const Address& to, Bytes datagram) {
        reflected_bytes += to == stranger ? datagram.size() : 0;
    };
    network.run(5s);
    CHECK(reflected_bytes <= forged_bytes);
    CHECK(network.server.clients().all()[0]->address == seat.address);
}

TEST_CASE("a password and chat travel only encrypted") {
    Network network(room(), {.password = "open sesame"});
    std::string wire;
    network.watch_up = [&](Bytes datagram) { wire += text_of(datagram); };
    network.watch_down = [&](const Address&, Bytes datagram) { wire += text_of(datagram); };
    Seat& seat = network.join({}, as("Zoë", "open sesame"));
    seat.session->say("a private word");
    network.run(1s);
    CHECK(heard(seat, "a private word"));
    for (const char* secret : {"sesame", "private", "Zoë"}) {
        CHECK(wire.find(secret) == std::string::npos);
    }
}

TEST_CASE("nothing is said to a server whose key is not trusted") {
    Network network(room(), {.password = "right"});
    Seat& seat = network.connect({}, as("name", "wrong"));
    std::optional<Key> shown;
    seat.trusts = [&shown](const Key& key) { return shown = key, false; };
    network.run(2s);
    CHECK(shown == network.identity.public_key);
    CHECK(seat.view().ending.cause == Ending::Cause::new_key);
    CHECK(network.server.counters().refused(Refusal::password) == 0);
}

TEST_CASE("after five wrong passwords an address must wait, even with the right one") {
    Network network(room(), {.password = "right"});
    const auto attempt = [&](const std::string& password) -> const WorldView& {
        Seat& seat = network.connect({}, as("name", password));
        seat.address =
            *Address::parse("192.0.2.1", static_cast<std::uint16_t>(network.seats.size()));
        network.run(500ms);
        return seat.view();
    };
    CHECK(attempt("").ending.sentence == "this server needs a password");
    for (int i = 0; i < 5; ++i) {
        CHECK(attempt("wrong").ending.cause == Ending::Cause::password);
    }
    CHECK_THAT(attempt("right").ending.sentence, ContainsSubstring("too many wrong guesses"));
    network.run(10s);
    CHECK(attempt("right").stage == Stage::playing);
}

TEST_CASE("sending commands faster moves no one faster") {
    Network network(room(200, 3), exploring());
    Seat& seat = network.join();
    seat.clock_rate = GENERATE(1.5, 8.0);
    seat.hold({.forward = 1});
    network.run(20s);
    CHECK(network.player(seat).position.in_cells().x == Approx(0.5 + 20 * 3.5).margin(0.4));
}

TEST_CASE("names and chat arrive printable and unique, and chat is rate-limited") {
    Network network(room());
    Seat& first = network.join({}, as("Ωμέγα\x1b[2J"));
    Seat& second = network.join({}, as("Ωμέγα\x1b[2J"));
    for (int i = 0; i < 20; ++i) {
        second.session->say(fmt::format("line {}\n\x07%s{{}}", i));
    }
    network.run(1s);
    CHECK(first.view().self.tag.name == "Ωμέγα[2J");
    CHECK(first.view().chat.back().speaker == "Ωμέγα[2J (2)");
    CHECK(first.view().chat.back().text == "line 3 %s{}");
    CHECK(heard(second, "Too many messages"));
}

TEST_CASE("no answer, a full server and a server that stops each give a reason within 5 seconds") {
    Network network(room(), {.max_players = 1});
    Seat* seat = &network.join(bad_link);
    std::string reason;
    SECTION("no answer") {
        seat = &network.connect({.loss = 1});
        reason = "no answer from the server";
    }
    SECTION("full") {
        seat = &network.connect(bad_link);
        reason = "the server is full";
    }
    SECTION("stopped") {
        network.server.shut_down("good night");
        reason = "good night";
    }
    SECTION("killed, after half a minute of trying") {
        network.server_is_up = false;
        network.run(31s);
        CHECK(seat->view().link.reconnecting);
        reason = "the server stopped answering";
    }
    network.run(4900ms);
    CHECK(seat->view().stage == Stage::ended);
    CHECK_THAT(seat->view().ending.sentence, ContainsSubstring(reason));
}
