// Today's server, as a reader made from the schemas of version 1.0.0 sees it.
#include "asset_loader/map_loader.hpp"
#include "released/handshake_generated.h"
#include "released/messages_generated.h"
#include "released/packet_generated.h"
#include "tests/support/catch.hpp"
#include "tests/support/levels.hpp"
#include "tests/virtual_network/network.hpp"

#include <set>

namespace raywire::test {
namespace {

/// Verifies what a client was sent, and notes each value that version 1.0.0 does not define.
struct ReleasedReader {
    std::set<std::string> unknown;
    std::set<std::string> names;
    Mode mode{};
    Point position;
    int kills = 0;

    void read(const std::vector<std::uint8_t>& replay) {
        for (const Record& record : read_records(replay)) {
            const std::vector<std::uint8_t> aligned(record.bytes.begin(), record.bytes.end());
            if (record.kind == Record::Kind::message) {
                read(root<wire_1::ServerMessage>(aligned));
            } else if (record.kind == Record::Kind::packet) {
                read(*root<wire_1::Packet>(aligned).snapshot());
            }
        }
    }

    template <typename Root>
    static const Root& root(const std::vector<std::uint8_t>& bytes) {
        const Root* verified = flat::verified<Root>(bytes);
        return verified != nullptr ? *verified : throw std::runtime_error("it does not verify");
    }

    void expect(const char* what, auto value, auto most) {
        if (static_cast<int>(value) > static_cast<int>(most)) {
            unknown.insert(what);
        }
    }

    void read(const wire_1::ServerMessage& message) {
        expect("message", message.body_type(), wire_1::ServerBody::MAX);
        if (const auto* level = message.body_as_Level()) {
            expect("mode", level->rules()->mode(), wire_1::Mode::MAX);
            mode = static_cast<Mode>(level->rules()->mode());
        } else if (const auto* info = message.body_as_PlayerInfo()) {
            expect("team", info->team(), wire_1::Team::MAX);
            names.insert(info->name()->str());
        } else if (const auto* kill = message.body_as_Kill()) {
            expect("kill's weapon", kill->weapon(), 2);
            ++kills;
        }
    }

    void read(const wire_1::Snapshot& snapshot) {
        position = {snapshot.x(), snapshot.y()};
        if (snapshot.vitals() != nullptr) {
            expect("own weapon", snapshot.vitals()->weapon(), 2);
        }
        for (const wire_1::EntityRow& row : flat::rows(snapshot.rows())) {
            const wire_1::EntityKind kind{row.kind()};
            expect("entity", kind, wire_1::EntityKind::MAX);
            expect("held weapon", kind == wire_1::EntityKind::player ? row.state() & 15 : 0, 2);
            expect("pickup", kind == wire_1::EntityKind::pickup ? row.state() : 0, 3);
        }
        for (const wire_1::Effect& effect : flat::rows(snapshot.effects())) {
            const wire_1::EffectKind kind{effect.kind()};
            expect("effect", kind, wire_1::EffectKind::MAX);
            expect("effect's detail", effect.detail(), kind == wire_1::EffectKind::pickup ? 3 : 2);
        }
    }
};

/// Half a minute among eight bots, for a client with `features`.
ReleasedReader match_as_read(const std::string& map, Mode mode, Features features) {
    Network network(std::make_shared<LevelPack>(load_map(map).bundle),
                    {.rules = {.mode = mode, .frag_limit = 0}, .bots = 8});
    std::vector<std::uint8_t> replay;
    const auto record = [&replay](Bytes bytes) {
        replay.insert(replay.end(), bytes.begin(), bytes.end());
    };
    Seat& seat = network.join({}, {.join = {"Zoë"}, .record = record, .features = features});
    seat.wander(1, true);
    network.run(30s);
    REQUIRE(seat.is_playing());

    ReleasedReader reader;
    reader.read(replay);
    CHECK(within(reader.position, network.player(seat).position, cells(0.5)));
    return reader;
}

TEST_CASE(
    "a released client is sent only what it knows, on each map and in each mode that it has") {
    const std::string map = GENERATE("city", "courtyard", "default", "duel", "gardens", "old-town");
    const Mode mode = GENERATE(Mode::deathmatch, Mode::teams, Mode::explore);
    CAPTURE(map, name_of(mode));
    const ReleasedReader reader = match_as_read(map, mode, 0);
    CAPTURE(reader.unknown);
    CHECK(reader.unknown.empty());
    CHECK(reader.mode == mode);
    CHECK(reader.names.size() == 9);
    CHECK(reader.names.contains("Zoë"));
    CHECK((reader.kills > 0) == (mode != Mode::explore));
}

TEST_CASE("the released reader does notice what only today's clients are sent") {
    const std::set<std::string> unknown =
        match_as_read("duel", Mode::deathmatch, known_features).unknown;
    for (const char* what : {"pickup", "held weapon", "kill's weapon", "effect's detail"}) {
        CHECK(unknown.contains(what));
    }
}

TEST_CASE("the answers to a query and to a greeting read the same by the released schema") {
    Network network(drawn_pack({"..."}), {.name = "Home", .max_players = 5, .bots = 1});
    const auto answer_to = [&network](const Plain& request) {
        const auto answer = network.ask(*Address::parse("::1", 1), write_plain(request)).at(0);
        return std::vector<std::uint8_t>(answer.begin() + 4, answer.end());
    };

    const auto info_bytes = answer_to(plain::Query{7});
    const auto* info = ReleasedReader::root<wire_1::Plain>(info_bytes).body_as_Info();
    REQUIRE(info != nullptr);
    CHECK(info->nonce() == 7);
    CHECK(info->name()->str() == "Home");
    CHECK(info->mode()->str() == "deathmatch");
    CHECK(info->max_players() == 5);

    const KeyPair key = KeyPair::generate();
    plain::Hello hello{
        .oldest_version = 1, .newest_version = 1, .features = 0, .ephemeral = key.public_key};
    const auto retry_bytes = answer_to(hello);
    const auto* retry = ReleasedReader::root<wire_1::Plain>(retry_bytes).body_as_Retry();
    REQUIRE(retry != nullptr);
    hello.cookie.assign(retry->cookie()->begin(), retry->cookie()->end());

    const auto accept_bytes = answer_to(hello);
    const auto* accept = ReleasedReader::root<wire_1::Plain>(accept_bytes).body_as_Accept();
    REQUIRE(accept != nullptr);
    const auto noise = noise_finish(hello.prologue(), key, flat::bytes(accept->noise())).value();
    CHECK(ReleasedReader::root<wire_1::Terms>(noise.payload).version() == 1);
    CHECK(ReleasedReader::root<wire_1::Terms>(noise.payload).features() == 0);
}

} // namespace
} // namespace raywire::test
