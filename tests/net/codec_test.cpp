#include "common/net/messages.hpp"
#include "common/net/packet.hpp"
#include "common/net/plain.hpp"
#include "common/world/random.hpp"
#include "schemas/messages_generated.h"
#include "tests/support/catch.hpp"

using namespace raywire;

namespace {

std::vector<std::uint8_t> copy(Bytes bytes) {
    return {bytes.begin(), bytes.end()};
}

std::optional<ServerMessage> round_trip(const ServerMessage& message) {
    flat::Builder builder;
    return read_server_message(copy(write_server_message(message, builder)));
}

/// `before`, with a fraction `churn` of its entities replaced, and most of the others moved.
Snapshot successor(const Snapshot& before, float churn, Random& random) {
    const auto byte = [&random] { return static_cast<std::uint8_t>(random.next() | 1); };
    const auto word = [&random] { return static_cast<std::uint16_t>(random.next() | 1); };
    Snapshot next = before;
    next.tick += Ticks{random.from_to(1, 9)};
    next.position = {cells(500) + random.below(cells(20)), cells(500) + random.below(cells(20))};
    next.command_done = next.heading.steps = word();
    next.cooldown = next.commands_waiting = byte();
    next.crowded = next.slow_down = true;
    if (random.chance(churn)) {
        next.vitals = {PlayerId{word()},
                       true,
                       true,
                       true,
                       true,
                       true,
                       true,
                       byte(),
                       weapon_named("launcher"),
                       {byte(), byte(), byte()},
                       byte(),
                       byte(),
                       word(),
                       {word()},
                       {word()}};
    }
    const auto place = [&] {
        return quantised(next.position + Point{random.from_to(-cells(99), cells(99)),
                                               random.from_to(-cells(99), cells(99))});
    };
    next.contact =
        random.chance(0.5F) ? std::optional(Contact{place(), next.tick - Ticks{9}}) : std::nullopt;
    next.entities.clear();
    for (const Entity& entity : before.entities) {
        if (!random.chance(churn)) {
            next.entities.push_back(entity);
            next.entities.back().position = random.chance(0.7F) ? place() : entity.position;
        }
    }
    while (next.entities.size() < max_entities) {
        // Kind 4 and up are of later versions.
        const Entity entity{place(), word(), EntityKind{random.below<std::uint8_t>(6)}, byte(),
                            byte()};
        if (std::ranges::find(next.entities, entity.key(), &Entity::key) == next.entities.end()) {
            next.entities.push_back(entity);
        }
    }
    std::ranges::sort(next.entities, {}, &Entity::key);
    next.effects.assign(
        max_effects,
        {EffectKind::pickup, next.tick - Ticks{3}, place(), PlayerId{7}, {word()}, byte()});
    return next;
}

} // namespace

TEST_CASE("any snapshot survives a delta against any baseline, and fits one datagram") {
    const float churn = GENERATE(0.0F, 0.3F, 1.0F);
    Random random(1);
    PacketCodec codec;
    SnapshotDecoder decoder;
    Snapshot baseline{.tick = Tick{65'000}};
    decoder.restart({}, baseline.tick);
    const std::array<std::uint8_t, max_window / 8> acks{};
    for (int i = 0; i < 200; ++i) {
        const Snapshot snapshot = successor(baseline, churn, random);
        codec.begin({.snapshot = &snapshot, .baseline = i % 50 == 0 ? nullptr : &baseline});
        const auto bytes = copy(codec.finish({1, 2, {3, acks}}));
        REQUIRE(bytes.size() <= max_packet_bytes);
        const Snapshot* decoded = decoder.decode(*codec.read(bytes, {})->snapshot);
        REQUIRE(decoded != nullptr);
        REQUIRE(*decoded == snapshot);
        baseline = snapshot;
    }
}

TEST_CASE("segments that take all the room offered still fit one datagram") {
    const std::vector<std::uint8_t> filler(max_packet_bytes);
    const Goodbye goodbye{"why", true};
    PacketCodec codec;
    for (std::size_t small = 0; small < max_segments_in_packet; ++small) {
        codec.begin({.path_token = 1, .goodbye = &goodbye});
        for (std::size_t i = 0; i < small; ++i) {
            codec.add({0, Bytes(filler).first(i + 1)});
        }
        codec.add({1, Bytes(filler).first(codec.room())});
        CHECK(codec.finish({1, 2, {3, Bytes(filler).first(max_window / 8)}}).size() <=
              max_packet_bytes);
    }
    codec.begin({});
    CHECK(codec.room() >= max_segment_bytes);
}

TEST_CASE("a message of a later version is skipped, and so is a union without its value") {
    const auto type = GENERATE(static_cast<wire::ServerBody>(200), wire::ServerBody::Level);
    flat::Builder builder;
    const auto body = type == wire::ServerBody::Level ? 0 : wire::CreateReady(builder, 1).Union();
    const auto message = read_server_message(
        copy(flat::finish(builder, wire::CreateServerMessage(builder, type, body))));
    REQUIRE(message);
    CHECK(std::holds_alternative<message::Unknown>(*message));
}

TEST_CASE("values that the verifier passes are still checked") {
    const float nan = std::numeric_limits<float>::quiet_NaN();
    CHECK(round_trip(message::ClimateAt{}));
    CHECK_FALSE(round_trip(message::ClimateAt{.climate = {.day = {.hour = nan}}}));
    CHECK(round_trip(message::Level{.files = {{}}}));
    CHECK_FALSE(round_trip(message::Level{.rules = {.run_step = cells(1)}, .files = {{}}}));
    CHECK_FALSE(round_trip(message::Level{.files = {{.size = 1 << 30}}}));
    CHECK_FALSE(round_trip(message::Level{}));

    const auto info = std::get<message::PlayerInfo>(
        *round_trip(message::PlayerInfo{.name = "\x1b[31mred\xff\n", .team = Team{9}}));
    CHECK(info.name == "[31mred\uFFFD");
    CHECK(info.team == Team::none);
}
