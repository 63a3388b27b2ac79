// A view of a game in progress, for tests to fill in.
#pragma once

#include "client/session/world_view.hpp"
#include "tests/support/ascii_map.hpp"

namespace raywire::test {

/// The player is at (1.5, 1.5) and faces +x, so that -y is to the right.
inline WorldView view_of(Map map = ascii_map({"###", "#.#", "###"})) {
    return {.stage = Stage::playing,
            .map = std::make_shared<MapBundle>(MapBundle{"test", std::move(map)}),
            .self = {.position = {1.5F, 1.5F}, .health = full_health}};
}

} // namespace raywire::test
