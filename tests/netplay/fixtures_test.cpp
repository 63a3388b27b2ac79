// What version 1 recorded and sent must work for ever. Never change tests/fixtures/*-1.*: when a
// format changes, record new files beside them, with `test_netplay "[.record]"` in an empty folder.
#include "client/session/replay_player.hpp"
#include "platform/files.hpp"
#include "tests/virtual_network/fixture_level.hpp"
#include "tests/virtual_network/netplay.hpp"
#include "tests/virtual_network/raw_peers.hpp"

using namespace raywire;
using namespace raywire::test;

namespace {

const Address veteran = *Address::parse("127.0.0.1", 1);
/// In a transcript: a datagram that was not sealed.
constexpr Record::Kind plain_datagram{100};

std::vector<std::uint8_t> fixture(const std::string& name) {
    return read_file(RAYWIRE_SOURCE_DIR "/tests/fixtures/" + name, 1 << 20);
}

ServerSettings with_password() {
    return {.password = "sesame"};
}

ReplayWriter::Append append_to(std::vector<std::uint8_t>& file) {
    return [&file](Bytes bytes) { file.insert(file.end(), bytes.begin(), bytes.end()); };
}

} // namespace

TEST_CASE("a replay of format 1 still plays") {
    ReplayPlayer replay(fixture("replay-1.rwreplay"));
    CHECK(Seconds(replay.length()).count() == Approx(4).margin(0.2));
    replay.seek(2s);
    const WorldView& view = replay.view();
    CHECK(view.map->map.grid.size() == Cell(10, 3));
    CHECK(view.self.tag.name == "Zoë");
    CHECK(view.self.position.x == Approx(4).margin(0.1));
    CHECK(view.self.arsenal.held == weapon_named("launcher"));
    CHECK(view.doors.size() == 1);
    REQUIRE(view.players.size() == 1);
    CHECK(view.players[0].tag.name == "Жанна");
    CHECK(view.players[0].position == glm::vec2(9.5F, 1.5F));
    replay.seek(replay.length());
    CHECK(view.chat.back().text == "καλημέρα");
    REQUIRE(view.kills.size() == 1);
    CHECK(view.kills[0].victim == "Жанна");
}

TEST_CASE("what a client of protocol 1 sent is still understood") {
    Network network(fixture_level(), with_password());
    RawPeer client = raw_client(network, veteran);
    const Time start = network.now;
    const auto transcript = fixture("client-transcript-1.bin");
    std::vector<Plain> answers;
    for (const Record& record : read_records(transcript)) {
        network.run(start + record.at.time_since_epoch() - network.now);
        if (record.kind == plain_datagram) {
            answers.push_back(read_plain(network.ask(veteran, record.bytes).at(0)).value());
        } else {
            network.ask(veteran, client.seal(record.bytes));
        }
    }
    CHECK(std::get<plain::Info>(answers.at(0)).server.map == "fixture");
    CHECK(std::holds_alternative<plain::Retry>(answers.at(1)));
    REQUIRE(network.server.human_count() == 1);
    const Player& player = *network.server.match().arena().roster.all()[0];
    CHECK(player.position.in_cells().x == Approx(4).margin(0.1));
    CHECK(player.arsenal.ammo_of(weapon_named("launcher")) ==
          spec_of(weapon_named("launcher")).pickup_ammo - 1);
    CHECK(network.log.back() == "<Zoë> καλημέρα");
}

TEST_CASE("record the fixtures", "[.record]") {
    std::vector<std::uint8_t> replay;
    std::vector<std::uint8_t> transcript;
    ReplayWriter scribe(append_to(transcript));

    // The session talks to a raw server, which copies each packet to and from the real one.
    Network network(fixture_level(), with_password());
    RawPeer upstream = raw_client(network, veteran);
    RawServedSession zoe({.join = {"Zoë", "sesame"}, .record = append_to(replay)});
    const auto clock = [&network, start = network.now] { return Time{network.now - start}; };
    scribe.write(plain_datagram, write_plain(plain::Query{1}), clock());
    scribe.write(plain_datagram, zoe.sent.at(0).bytes(), clock());
    zoe.sent.clear();
    network.watch_down = [&](const Address& to, Bytes datagram) {
        if (to == veteran) {
            zoe.session.receive(zoe.server->seal(upstream.open(datagram)), clock());
        }
    };
    const auto frame = [&](const Intent& intent) {
        network.run(16'667us);
        zoe.session.update(clock(), intent);
        for (const Datagram& datagram : std::exchange(zoe.sent, {})) {
            const Bytes packet = zoe.server->open(datagram.bytes());
            scribe.write(Record::Kind::packet, packet, clock());
            network.server.receive(veteran, upstream.seal(packet), network.now);
        }
    };
    while (zoe.session.view().stage != Stage::playing) {
        frame({});
    }
    network.connect({}, as("Жанна", "sesame"));
    for (int tick = 0; tick < 240; ++tick) {
        frame({.forward = tick < 60 ? 1.0F : 0.0F, .fire = tick == 150});
        if (tick == 200) {
            zoe.session.say("καλημέρα");
        }
    }
    REQUIRE(zoe.session.view().kills.size() == 1);
    write_file("replay.rwreplay", replay);
    write_file("client-transcript.bin", transcript);
}

TEST_CASE("record the fuzzers' seeds of single messages", "[.record]") {
    int number = 0;
    for (const Plain& message : std::vector<Plain>{
             plain::Query{}, plain::Info{.server = {.name = "name", .scores = {{"player"}}}},
             plain::Hello{.cookie = {1}}, plain::Retry{.cookie = {1}},
             plain::Refuse{.reason = "no"},
             plain::Accept{.noise = std::vector<std::uint8_t>(120, 9)}}) {
        write_file("datagram/" + std::to_string(number++), write_plain(message));
    }

    flat::Builder builder;
    std::vector<std::uint8_t> file;
    const auto save = [&](const std::string& folder, const auto& messages, auto write) {
        ReplayWriter writer(append_to(file));
        Time time;
        for (const auto& message : messages) {
            writer.write(Record::Kind::message, write(message, builder), time += 50ms);
        }
        write_file(folder + std::to_string(number++), std::exchange(file, {}));
    };
    using Requests = std::vector<ClientMessage>;
    constexpr LevelSerial first{1};
    save("from_client/",
         Requests{message::Join{"name"}, message::WantFiles{first, {0}}, message::Ready{first},
                  message::Say{"hello"}, message::Say{"/vote fixture"}},
         write_client_message);
    for (const char* command : {"kick #0 \"why\"", "ban ::2 why", "bots 2 hard", "map fixture"}) {
        save("from_client/", Requests{message::Admin{"s", command}}, write_client_message);
    }
    const SharedPack level = drawn_pack({"..."});
    save("from_server/",
         std::vector<ServerMessage>{message::Welcome{{}, "name", {"map"}},
                                    message::Level{first, "other", {}, level->entries()},
                                    message::FilePart{first, 0, level->file(0)},
                                    message::AdminReply{true, {"line"}}},
         write_server_message);
    const Point base = at(0.5F, 1.5F);
    save(
        "from_server/",
        std::vector<ServerMessage>{FlagEvent{Team::red, FlagAction::taken, PlayerId{1}},
                                   Flag{Team::red, FlagState::carried, base, base, PlayerId{1}},
                                   message::Standings{.rows = {{{.captures = 1}}}, .row_count = 1}},
        write_server_message);
    CHECK(number == 13);
}
