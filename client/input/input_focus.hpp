// Whether the window has the input focus, and which clicks were only meant to give it back.
#pragma once

#include <chrono>

namespace raywire {

/// A window starts with the focus: without a window manager, or without a keyboard, it may never be
/// told so.
class InputFocus {
public:
    using Time = std::chrono::steady_clock::time_point;

    bool focused() const { return focused_; }

    /// Call before each frame's events.
    void begin_frame(Time now);
    void set(bool focused);
    /// A click also gives the focus. Returns whether that is all it was for.
    bool swallows_click();

private:
    Time now_;
    Time returned_at_;
    int frames_of_grace_ = 0;
    bool focused_ = true;
    bool just_returned_ = false;
};

} // namespace raywire
