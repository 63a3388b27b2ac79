// One animation frame of a moving sprite.
#pragma once

#include "common/media/image.hpp"

#include <optional>

namespace raywire {

struct SpriteFrame {
    Image image;
    std::optional<Image> tint_mask; ///< Grey: how much of a sprite's tint each texel takes.
};

} // namespace raywire
