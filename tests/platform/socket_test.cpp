#include "platform/net/udp_socket.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/eventually.hpp"

#include <set>

namespace raywire {
namespace {

/// Wine 8 drops the source address that a send asks for, and lets UDP bind to any address.
bool under_wine() {
    return environment_variable("WINEHOMEDIR").has_value();
}

} // namespace

TEST_CASE("a socket on every address answers from the one that it was asked at") {
    const bool dual_stack = GENERATE(true, false);
    EventLoop loop;
    UdpSocket server(loop, dual_stack ? std::nullopt : Address::parse("0.0.0.0"));
    server.prepare_to_serve();
    UdpSocket client(loop);

    std::set<std::pair<std::string, int>> numbered;
    std::set<int> numbers;
    for (const char* ip : {"127.0.0.2", "127.0.0.1", "127.0.0.3", "127.0.0.2"}) {
        const Address asked = *Address::parse(ip, server.local_address().port);
        client.send(asked, bytes_of("hello"));
        std::optional<Address> answerer;
        REQUIRE(test::eventually([&] {
            server.receive([&](const Address& from, Bytes bytes) {
                numbered.emplace(ip, from.via);
                numbers.insert(from.via);
                server.send_later(from, bytes);
            });
            server.flush();
            client.receive([&](const Address& from, Bytes /*bytes*/) { answerer = from; });
            return answerer.has_value();
        }));
        if (!under_wine()) {
            CHECK(answerer->text() == asked.text());
        }
    }
    CHECK(numbered.size() == 3);
    CHECK(numbers == std::set{1, 2, 3});
}

TEST_CASE("neither an ICMP error nor an overlong datagram hides the datagrams behind it") {
    EventLoop loop;
    UdpSocket server(loop, GENERATE(std::optional<Address>(), Address::parse("127.0.0.1")));
    const Address here = *Address::parse("127.0.0.1", server.local_address().port);
    const Address closed = UdpSocket(loop, Address::parse("127.0.0.1")).local_address();
    server.send(closed, bytes_of("anyone?"));
    server.send_later(closed, bytes_of("anyone?"));
    server.flush();

    UdpSocket client(loop);
    client.send(here, std::vector<std::uint8_t>(max_datagram_bytes + 1));
    client.send(here, std::vector<std::uint8_t>(max_datagram_bytes));
    std::vector<std::size_t> sizes;
    REQUIRE(test::eventually([&] {
        server.wake_when_readable();
        loop.wait(clock_now() + std::chrono::seconds(1));
        server.receive([&](const Address&, Bytes bytes) { sizes.push_back(bytes.size()); });
        return !sizes.empty();
    }));
    CHECK(sizes == std::vector<std::size_t>{max_datagram_bytes});
}

TEST_CASE("a datagram that the system refuses is counted, and those around it still go") {
    EventLoop loop;
    UdpSocket socket(loop, Address::parse("127.0.0.1"));
    socket.send_later(socket.local_address(), bytes_of("before"));
    socket.send_later(*Address::parse("::1", socket.local_address().port), bytes_of("not IPv4"));
    socket.send_later(socket.local_address(), bytes_of("after"));
    socket.flush();
    CHECK(socket.failed_sends() == 1);
    int received = 0;
    CHECK(test::eventually([&] {
        socket.receive([&](const Address&, Bytes) { ++received; });
        return received == 2;
    }));
}

TEST_CASE("a port in use and another machine's address each get their sentence") {
    EventLoop loop;
    const UdpSocket first(loop);
    CHECK_THROWS_WITH(UdpSocket(loop, {}, first.local_address().port),
                      ContainsSubstring("is in use"));
    if (!under_wine()) {
        CHECK_THROWS_WITH(UdpSocket(loop, Address::parse("192.0.2.1")),
                          ContainsSubstring("not an address of this machine"));
    }
}

} // namespace raywire
