// Where a replay has got to, and the keys that move it.
#pragma once

#include "client/input/bindings.hpp"
#include "client/overlay/canvas.hpp"
#include "common/rules/units.hpp"

#include <optional>

namespace raywire::hud {

struct ReplayStatus {
    Seconds position{};
    Seconds length{};
    float speed = 1;
    bool paused = false;
};

void draw_replay_bar(Canvas& canvas, const ReplayStatus& replay, const Bindings& bindings);

/// The moment that the bar has at `pixel`, or none if that is not on the bar.
std::optional<Seconds> replay_moment_at(const Canvas& canvas, const ReplayStatus& replay,
                                        glm::vec2 pixel);

} // namespace raywire::hud
