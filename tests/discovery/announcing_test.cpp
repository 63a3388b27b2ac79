#include "tests/virtual_network/netplay.hpp"

namespace raywire::test {
namespace {

const Address the_master = *Address::parse("192.0.2.9", 27950);
const std::string getinfo = "\xFF\xFF\xFF\xFFgetinfo A_ch4Lleng3";

/// A server with one master, which has just been sent the first heartbeat.
struct Announcing {
    Announcing() {
        network.watch_down = [this](const Address& to, Bytes datagram) {
            if (text_of(datagram) == "\xFF\xFF\xFF\xFFheartbeat DarkPlaces\n") {
                CHECK(to == the_master);
                heartbeats.push_back(network.now);
            }
        };
        network.run(1s);
    }
    auto challenge(const Address& from = the_master) {
        return network.ask(from, bytes_of(getinfo));
    }

    Network network{room(), {.name = R"(a\clients\9)", .masters = {HostAndPort::of(the_master)}}};
    std::vector<Time> heartbeats;
};

TEST_CASE_METHOD(Announcing, "a master's challenge is echoed, and a name sets no other key") {
    CHECK(heartbeats.size() == 1);
    CHECK(std::string(text_of(challenge().at(0))) ==
          "\xFF\xFF\xFF\xFFinfoResponse\n"
          R"(\gamename\Raywire\protocol\1\clients\0\bots\0\sv_maxclients\16\gametype\deathmatch)"
          R"(\mapname\room\hostname\a/clients/9\g_needpass\0\challenge\A_ch4Lleng3)");
}

TEST_CASE_METHOD(Announcing, "getinfo is answered only to a named master, and not often") {
    CHECK(challenge(*Address::parse("192.0.2.8", 27950)).empty());
    CHECK(challenge(*Address::parse("192.0.2.9", 53)).empty());
    CHECK(challenge(*Address::parse("127.0.0.1", 27950)).empty());
    std::size_t answers = 0;
    for (int i = 0; i < 100; ++i) {
        answers += challenge().size();
    }
    CHECK(answers == 8);

    network.run(10s);
    network.server.apply({});
    CHECK(challenge().empty());
    CHECK_FALSE(network.server.next_heartbeat());
}

TEST_CASE_METHOD(Announcing, "a sleeping server stays listed, and tells when it is empty no more") {
    challenge();
    network.run(290s);
    CHECK(heartbeats.size() == 1);
    network.run(12s);
    CHECK(heartbeats.size() == 2);
    CHECK_FALSE(network.server.next_tick());

    challenge();
    network.join();
    network.run(6s);
    CHECK(heartbeats.size() == 3);
}

TEST_CASE_METHOD(Announcing, "a silent master is tried ever more rarely, with one warning") {
    network.run(1h);
    // After 5, 10, 20, 40, 80 and 160 s, and then every five minutes.
    CHECK(heartbeats.size() == 7 + (3600 - 315) / 300);
    CHECK(network.log == std::vector<std::string>{"the master 192.0.2.9:27950 does not answer: "
                                                  "check its address, and the firewall; the "
                                                  "server keeps trying"});
}

} // namespace
} // namespace raywire::test
