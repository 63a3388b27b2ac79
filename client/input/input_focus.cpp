#include "client/input/input_focus.hpp"

#include <utility>

namespace raywire {
namespace {

/// A window manager gives the focus first, and then passes the click on. A slow frame may come
/// between the two, so the click is awaited both for this long and until the next frame is over.
constexpr std::chrono::milliseconds click_delay{200};

} // namespace

void InputFocus::begin_frame(Time now) {
    now_ = now;
    if (frames_of_grace_ > 0) {
        --frames_of_grace_;
    } else if (now - returned_at_ > click_delay) {
        just_returned_ = false;
    }
}

void InputFocus::set(bool focused) {
    if (focused && !focused_) {
        just_returned_ = true;
        returned_at_ = now_;
        frames_of_grace_ = 1;
    }
    focused_ = focused;
}

bool InputFocus::swallows_click() {
    set(true);
    return std::exchange(just_returned_, false);
}

} // namespace raywire
