// What players get when the two ends of their connection have different features.
#include "tests/support/catch.hpp"
#include "tests/support/levels.hpp"
#include "tests/virtual_network/raw_peers.hpp"

namespace raywire::test {
namespace {

SharedPack corridor_with(PickupKind kind) {
    Map map = ascii_map({"S", ".", ".", ".", "."});
    map.pickups = {{{3.5F, 0.5F}, kind}};
    return pack_of(std::move(map));
}

TEST_CASE("a player sees and gets the stand-in of a weapon that their game lacks") {
    const auto [features, laid, seen] = GENERATE(table<Features, PickupKind, PickupKind>({
        {0, pickup_named("chaingun"), pickup_named("shotgun")},
        {0, pickup_named("rifle"), pickup_named("launcher")},
        {feature::of_item(5), pickup_named("chaingun"), pickup_named("chaingun")},
        {feature::of_item(5), pickup_named("rifle"), pickup_named("launcher")},
        {known_features, pickup_named("rifle"), pickup_named("rifle")},
    }));
    CAPTURE(features, item_of(laid).name);
    Network network(corridor_with(laid));
    Seat& seat = network.join({}, {.features = features});
    network.run(500ms);
    REQUIRE(seat.view().pickups.size() == 1);
    CHECK(seat.view().pickups[0].kind == seen);
    CHECK(seat.view().map->map.pickups.at(0).kind ==
          (features == known_features ? laid : *within_items(laid, 5)));

    seat.hold({.forward = 1});
    network.run(2s);
    CHECK(network.player(seat).arsenal.held == weapon_in(seen));
    CHECK(seat.view().self.arsenal == network.player(seat).arsenal);
}

TEST_CASE("a client that lacks the mode is told to update, at joining or when the mode changes") {
    Network network(drawn_pack({"S...S"}), {.rules = {.time_limit = 1s}});
    const Seat& early = network.join({}, {.features = 0});
    const Seat& current = network.join();
    REQUIRE(early.is_playing());
    network.server.apply({.rules = {.mode = Mode::ctf}});
    network.run(15s);
    const Seat& late = network.join({}, {.features = 0});

    CHECK(current.is_playing());
    CHECK(current.view().match.rules.mode == Mode::ctf);
    for (const Seat* seat : {&early, &late}) {
        CHECK(seat->view().ending.sentence ==
              "this server is playing ctf, which needs a newer Raywire: update your game");
    }
}

TEST_CASE("on a server of version 1.0.0, a player has slots for its three weapons") {
    const SharedPack pack = drawn_pack({"S."});
    RawServedSession old({.cache = std::make_shared<LevelCache>(LevelCache{pack})});
    flat::Builder builder;
    for (const Datagram& datagram : old.server->seal_message(
             write_server_message(message::Level{{}, "test", {}, pack->entries()}, builder))) {
        old.session.receive(datagram.bytes(), {});
    }
    CHECK(old.session.view().match.weapon_slots == 3);

    Network network(pack);
    CHECK(network.join().view().match.weapon_slots == weapon_count);
}

} // namespace
} // namespace raywire::test
