// Where a replay has got to, and the keys that move it.
#pragma once

#include "client/input/bindings.hpp"
#include "client/overlay/canvas.hpp"
#include "common/sim/units.hpp"

namespace raywire::hud {

struct ReplayStatus {
    Seconds position{};
    Seconds length{};
    float speed = 1;
    bool paused = false;
};

void draw_replay_bar(Canvas& canvas, const ReplayStatus& replay, const Bindings& bindings);

} // namespace raywire::hud
