#include "common/net/connection.hpp"
#include "common/net/plain.hpp"
#include "common/net/simulated_link.hpp"
#include "tests/support/catch.hpp"

using namespace raywire;
using namespace std::chrono_literals;

TEST_CASE(
    "messages arrive whole, once and in order over a bad link, past the wrap of its numbers") {
    const Key key = random_key();
    Connection server(Side::server, Terms{}.seal_with({key, key}));
    Connection client(Side::client, Terms{}.seal_with({key, key}));
    const LinkFaults faults{.delay = 20ms, .jitter = 15ms, .loss = 0.2F, .duplicates = 0.05F};
    SimulatedLink down(faults, 1);
    SimulatedLink up(faults, 2);
    PacketScratch scratch;

    // Each is sent at once, so each begins a segment.
    constexpr int count = 70'000;
    const auto message = [](int number) {
        return std::string(number % 997 == 0 ? 5000 : number % 20, 'x') + std::to_string(number);
    };
    int sent = 0;
    int received = 0;
    int wrong = 0;
    for (Time now; received < count && now < Time{1h}; now += 2ms) {
        if (sent < count && server.outbox().backlog() < 1000) {
            server.outbox().push(bytes_of(message(sent++)));
        }
        down.send({}, server.send({}, now, scratch), now);
        down.deliver(now, [&](const Address&, Bytes datagram) {
            client.receive(datagram, now, {}, scratch);
            while (const auto bytes = client.inbox().pop()) {
                wrong += text_of(*bytes) == message(received++) ? 0 : 1;
            }
        });
        up.send({}, client.send({}, now, scratch), now);
        up.deliver(now, [&](const Address&, Bytes datagram) {
            server.receive(datagram, now, {}, scratch);
        });
    }
    CHECK(received == count);
    CHECK(wrong == 0);
    CHECK(std::chrono::abs(server.round_trip() - 40ms) < 20ms);
    CHECK(server.loss() == Approx(0.2).margin(0.15));
}

TEST_CASE("a receiver holds nothing beyond its window, and no message beyond its limit") {
    StreamReceiver receiver(to_server);
    receiver.receive({static_cast<std::uint16_t>(to_server.window), bytes_of("x")});
    CHECK(receiver.ack().selective.empty());
    receiver.receive({0, bytes_of("\xff\xff\xff\x7f")});
    CHECK_FALSE(receiver.pop());
    CHECK(receiver.broken());
}
