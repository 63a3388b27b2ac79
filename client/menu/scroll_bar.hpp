// A vertical scroll bar, which the mouse can drag.
#pragma once

#include "client/input/devices.hpp"
#include "client/overlay/canvas.hpp"

namespace raywire {

class ScrollBar {
public:
    /// Draws it in `track`, and keeps `position` within 0 and `hidden`. `shown` and `hidden` are
    /// how much of the contents fit and do not, in the unit of `position`.
    void run(Canvas& canvas, const Devices& devices, const Box& track, float shown, float hidden,
             float& position);

private:
    bool dragging_ = false;
};

} // namespace raywire
