// Chooses which frames to draw, so that a paused or unfocused game leaves the CPU to others.
#pragma once

#include "common/rules/units.hpp"

namespace raywire {

enum class Pace : std::uint8_t {
    full,
    background, ///< The picture moves, but the player is in another window.
    still,      ///< Only input would change the picture.
};

class FramePacer {
public:
    /// Call once for each pass of the loop. `changed` asks for a frame at once.
    bool should_draw(Duration elapsed, Pace pace, bool changed);
    /// Whether the last pass drew nothing, so that the next should wait for an event.
    bool idle() const { return idle_; }

private:
    Pace pace_ = Pace::full;
    Duration since_drawn_{};
    Duration frame_cost_{};
    int frames_owed_ = 0;
    bool idle_ = false;
};

} // namespace raywire
