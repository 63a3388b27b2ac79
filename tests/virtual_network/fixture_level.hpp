// The level on which the recorded fixtures and the fuzzers' seeds were played.
#pragma once

#include "tests/support/levels.hpp"

namespace raywire::test {

/// A corridor along +x with a door, a launcher, and a second spawn at its far end.
inline SharedPack fixture_level() {
    Map map = ascii_map({".S.", "...", "#D#", "...", "...", "...", "...", "...", "...", ".S."});
    map.pickups = {{{3.5F, 1.5F}, pickup_named("launcher")}};
    return pack_of(std::move(map), "fixture");
}

} // namespace raywire::test
