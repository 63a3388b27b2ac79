#include "platform/net/udp_socket.hpp"
#include "tests/desktop/process.hpp"

#include <catch2/catch.hpp>

namespace raywire {

TEST_CASE("a socket on every address answers from the one that it was asked at") {
    const bool dual_stack = GENERATE(true, false);
    EventLoop loop;
    UdpSocket server(loop, dual_stack ? std::nullopt : Address::parse("0.0.0.0"));
    server.prepare_to_serve();
    UdpSocket client(loop);

    for (const char* ip : {"127.0.0.2", "127.0.0.1", "127.0.0.3", "127.0.0.2"}) {
        const Address asked = *Address::parse(ip, server.local_address().port);
        client.send(asked, bytes_of("hello"));
        std::optional<Address> answerer;
        REQUIRE(test::eventually([&] {
            server.receive(
                [&](const Address& from, Bytes bytes) { server.send_later(from, bytes); });
            server.flush();
            client.receive([&](const Address& from, Bytes /*bytes*/) { answerer = from; });
            return answerer.has_value();
        }));
        CHECK(answerer->text() == asked.text());
    }
}

} // namespace raywire
