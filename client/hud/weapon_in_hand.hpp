// The weapon at the bottom of the screen, which sways, kicks and is lowered to reload.
#pragma once

#include "client/hud/feedback.hpp"
#include "client/overlay/canvas.hpp"

#include <vector>

namespace raywire::hud {

/// Boxes that together hold every visible texel in the `frame` of `sheet`, and little else.
/// Blending is dear on a software renderer, and most of a frame is empty.
std::vector<Box> visible_bands(const Image& sheet, const Box& frame);

class WeaponInHand {
public:
    WeaponInHand();
    void draw(Canvas& canvas, const WorldView& view, const Feedback& feedback) const;

private:
    explicit WeaponInHand(const Image& sheet);
    Box frame(std::size_t index) const;

    Picture sheet_;
    std::vector<std::vector<Box>> bands_; ///< By frame.
};

} // namespace raywire::hud
