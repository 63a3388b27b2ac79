// Keyboard and gamepad focus: which widget of a page has it, and where the arrow keys move it.
#pragma once

#include "client/overlay/canvas.hpp"

#include <optional>
#include <vector>

namespace raywire {

/// As in any immediate-mode GUI, the widgets are added anew every frame, row by row. Navigation
/// uses the last frame's list.
class Focus {
public:
    using Id = std::size_t;

    /// Up and down wrap around; left and right stay within a row. After a step, returns the focused
    /// widget's box, for scrolling to it.
    std::optional<Box> begin_frame(glm::ivec2 step);
    /// Returns whether it has the focus, which the first widget takes if none has it.
    bool add(Id id, const Box& box);

    void set(Id id) { current_ = id; }
    void clear() { *this = {}; }

private:
    struct Stop {
        Id id;
        Box box;
    };

    std::size_t after_step(glm::ivec2 step) const;

    std::vector<Stop> stops_;
    std::optional<Id> current_;
    std::size_t index_ = 0; ///< The widget at this index inherits the focus if its owner goes away.
};

} // namespace raywire
