#include "client/browser/master_query.hpp"
#include "client/browser/server_order.hpp"
#include "client/browser/server_poller.hpp"
#include "common/discovery/master_protocol.hpp"
#include "common/net/plain.hpp"
#include "tests/virtual_network/netplay.hpp"

#include <fmt/core.h>

namespace raywire::test {
namespace {

using namespace std::string_literals;
using Texts = std::vector<std::string>;

Address at(const std::string& ip, int port = default_port) {
    return Address::parse(ip, static_cast<std::uint16_t>(port)).value();
}

std::string list_part(const std::string& entries) {
    return "\xFF\xFF\xFF\xFFgetserversExtResponse" + entries;
}

Texts texts_of(const std::vector<Address>& addresses) {
    Texts texts;
    std::ranges::transform(addresses, std::back_inserter(texts), &Address::text);
    return texts;
}

/// A poller, and servers that answer it after 40 ms.
struct Polling {
    void run(Duration duration) {
        for (const Time end = now + duration; now < end; now += 8ms) {
            poller.update(now);
            answers.deliver(now, [this](const Address& from, Bytes datagram) {
                poller.receive(from, datagram, now);
            });
        }
    }
    void send(const Address& to, Bytes datagram) {
        sent.emplace_back(to, now);
        if (const auto server = servers.find(to); server != servers.end()) {
            const auto query = std::get<plain::Query>(read_plain(datagram).value());
            answers.send(to, write_plain(plain::Info{query.nonce, server->second}), now);
        }
    }
    Texts shown(std::string_view filter = "", ServerOrder order = {}, const Texts& starred = {}) {
        const auto listings = poller.listings();
        Texts names;
        for (const ServerRow& row : arrange(listings, starred, filter, order)) {
            names.push_back(row.server->name());
        }
        return names;
    }

    Time now{1h};
    std::map<Address, ServerInfo> servers;
    std::vector<std::pair<Address, Time>> sent;
    SimulatedLink answers{{.delay = 40ms}, 1};
    ServerPoller poller{std::bind_front(&Polling::send, this), false};
};

TEST_CASE("a list has addresses of both kinds, some of which look like its separators or its end") {
    const std::string ipv6 = "/\x20\x01\x0d\xb8" + std::string(11, '\0') + "\1\0\x50"s;
    const auto part = master::read_list_part(
        bytes_of(list_part(R"(\\/\/\/)" + ipv6 + "\\EOT\1\0\2\\EOT\0\0\0"s)));
    CHECK(texts_of(part.value().servers) ==
          Texts{"92.47.92.47:23599", "[2001:db8::1]:80", "69.79.84.1:2"});
    CHECK(part->is_last);
    CHECK(master::read_list_part(bytes_of(list_part("\\\1\2\3\4\5")))->servers.empty());
}

TEST_CASE("a list counts only from its master, and cannot point into a more private network") {
    const std::string part = list_part("\\\x08\1\1\1\0\1\\\x0A\0\0\1\0\1\\\x7F\0\0\1\0\1"
                                       "\\\xE0\0\0\1\0\1\\\xFF\xFF\xFF\xFF\0\1\\\x08\1\1\1\0\0"s);
    const auto [ip, kept] = GENERATE(table<std::string, Texts>({
        {"192.0.2.9", {"8.1.1.1:1"}},
        {"192.168.0.9", {"8.1.1.1:1", "10.0.0.1:1"}},
        {"127.0.0.1", {"8.1.1.1:1", "10.0.0.1:1", "127.0.0.1:1"}},
    }));
    MasterQuery query({at(ip)});
    CHECK(query.receive(at(ip, 9), bytes_of(part), {}).empty());
    CHECK(texts_of(query.receive(at(ip), bytes_of(part), {})) == kept);
}

TEST_CASE("a master that never stops sending is not listened to for ever") {
    MasterQuery query({at("192.0.2.9")});
    std::size_t servers = 0;
    for (Time now{1h}; query.update(now, [](auto&&...) {}), !query.is_done(); now += 1ms) {
        servers +=
            query.receive(at("192.0.2.9"), bytes_of(list_part("\\\x08\1\1\1\1\1")), now).size();
        REQUIRE(now < Time{1h + 10s});
    }
    CHECK(servers == MasterQuery::most_servers);
}

TEST_CASE_METHOD(Polling, "2,000 listed servers are all asked once, at an even pace") {
    const bool on_one_machine = GENERATE(false, true);
    for (int i = 0; i < 2000; ++i) {
        const Address address =
            on_one_machine ? at("8.0.0.1", 1 + i) : at(fmt::format("8.{}.{}.1", i / 256, i % 256));
        servers[address] = {.name = std::to_string(i)};
        poller.add_listed(address);
        poller.add_listed(address); // As from a second master.
    }
    run(9s);
    CHECK(poller.progress().is_over);
    CHECK(poller.listings().size() == 2000);
    REQUIRE(sent.size() == 2000);
    CHECK(sent.back().second - sent.front().second > 7900ms);
    CHECK(poller.listings().back().ping_ms == Approx(40).margin(8));
}

TEST_CASE_METHOD(Polling, "a list cannot aim more than a few queries at one address or network") {
    const auto [pattern, most] = GENERATE(table<std::string, std::size_t>(
        {{"8.0.0.1", 32}, {"2001:db8::{}", 32}, {"8.0.0.{}", 128}, {"2001:db8:0:{}::1", 128}}));
    for (int i = 0; i < 4000; ++i) {
        poller.add_listed(at(fmt::format(fmt::runtime(pattern), i % 250), 1 + i));
    }
    servers[at("9.9.9.9")] = {.name = "honest"};
    poller.add_listed(at("9.9.9.9"));
    run(60s);
    CHECK(sent.size() == most + 1);
    CHECK(shown() == Texts{"honest"});
    CHECK(poller.progress().is_over);
    CHECK(poller.progress().unasked == 4000 - most);
}

TEST_CASE_METHOD(Polling, "a listed server whose first query is lost is asked again") {
    poller.add_listed(at("8.0.0.1"));
    run(500ms);
    servers[at("8.0.0.1")] = {.name = "late"};
    CHECK_FALSE(poller.progress().is_over);
    run(1s);
    CHECK(shown() == Texts{"late"});
}

TEST_CASE_METHOD(Polling, "a server that is found in every way has one row, which keeps its link") {
    const Address address = at("192.168.0.7");
    const ServerAddress link{{"den"}, Fingerprint::of(random_key())};
    servers[address] = {.name = "Den"};
    const auto saved = poller.add_named(link.text(), Source::saved);
    const auto recent = poller.add_named("192.168.0.7", Source::recent);
    poller.add_listed(address);
    send(address, poller.lan_query(now));
    run(100ms);
    poller.resolved(recent, {{"192.168.0.7"}}, {address}, now);
    poller.resolved(saved, link, {at("fd00::7"), address}, now);
    run(100ms);

    const auto listings = poller.listings();
    REQUIRE(listings.size() == 1);
    CHECK(listings[0].address == link.text());
    CHECK(listings[0].source == Source::lan);
    CHECK(listings[0].name() == "Den");
}

TEST_CASE_METHOD(Polling, "a server that stops leaves the LAN's rows, but a recent one stays") {
    servers = {{at("10.0.0.1"), {.name = "near"}}, {at("8.0.0.1"), {.name = "far"}}};
    poller.resolved(poller.add_named("far.test", Source::recent), {{"far.test"}}, {at("8.0.0.1")},
                    now);
    send(at("10.0.0.1"), poller.lan_query(now));
    run(1s);
    CHECK(shown() == Texts{"near", "far"});
    servers.clear();
    run(6s);
    CHECK(shown() == Texts{"far.test:27650"});
    CHECK_THAT(poller.listings().at(0).problem, StartsWith("no answer"));
}

TEST_CASE_METHOD(Polling, "rows sort by each column, and a filter wants every word in any case") {
    servers = {{at("8.0.0.1"), {"Ёлка", "duel", "ctf", 9, 8}},
               {at("8.0.1.1"), {"alpha", "Gardens", "teams", 3}},
               {at("8.0.2.1"), {"Beta", "city", "deathmatch", 2}}};
    for (const auto& [address, info] : servers) {
        poller.add_listed(address);
    }
    poller.add_named("a", Source::recent);
    run(1s);
    CHECK(shown("", {ServerColumn::name}) == Texts{"alpha", "Beta", "Ёлка", "a"});
    CHECK(shown("", {ServerColumn::name, true}) == Texts{"Ёлка", "Beta", "alpha", "a"});
    CHECK(shown("", {ServerColumn::map}) == Texts{"Beta", "Ёлка", "alpha", "a"});
    CHECK(shown("", {ServerColumn::mode}) == Texts{"Ёлка", "Beta", "alpha", "a"});
    CHECK(shown("", {ServerColumn::players}) == Texts{"alpha", "Beta", "Ёлка", "a"});
    CHECK(shown("", {}, {"8.0.2.1:27650"}).front() == "Beta");
    CHECK(shown(" FLAG  ёЛ") == Texts{"Ёлка"});
    CHECK(shown("gardens ctf").empty());
    CHECK(shown("recent") == Texts{"a"});
}

TEST_CASE("a brief query has room for the longest name and map") {
    const std::string longest(max_title_bytes, 'x');
    Network network(room(16, 16, longest), {.name = longest, .bots = 16});
    const auto query = write_plain(plain::Query{.wants_scores = false});
    const auto answer = read_plain(network.ask(at("8.0.0.1"), query).at(0));
    CHECK(query.size() < max_datagram_bytes / 3);
    CHECK(std::get<plain::Info>(answer.value()).server.bots == 16);
}

} // namespace
} // namespace raywire::test
