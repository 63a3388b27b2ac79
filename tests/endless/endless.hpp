// What the tests of the endless city share.
#pragma once

#include "common/endless/endless.hpp"
#include "tests/virtual_network/netplay.hpp"

#include <fmt/core.h>

namespace raywire::test {

inline Map endless_map(int seed = 7) {
    return with_palette({.endless = Endless{.seed = seed}});
}

inline SharedPack endless_pack(int seed = 7) {
    return pack_of(endless_map(seed), "endless");
}

/// On the line that the start looks along, or on one that is `avenues` beside it.
inline SpawnPoint on_avenue(int y, int avenues = 0) {
    return {Point::centre_of(
                {static_cast<int>(endless_start.position.x) + avenues * avenue_spacing, y}),
            Angle::from_degrees(endless_start.degrees)};
}

inline void teleport(Network& network, const Seat& seat, SpawnPoint to) {
    network.server.match().teleport(network.player(seat), to);
}

inline float sight_of(const WorldView& view) {
    return view.chunks->sight_from(view.self.position);
}

inline constexpr Intent running{.forward = 1, .run = true};

} // namespace raywire::test
