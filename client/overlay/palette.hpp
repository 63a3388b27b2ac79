// The colours of the HUD and the menus.
#pragma once

#include <glm/vec4.hpp>

namespace raywire {

/// Red, green, blue and opacity, each in 0..1.
using Paint = glm::vec4;

namespace palette {
constexpr Paint white{1, 1, 1, 1};
constexpr Paint black{0, 0, 0, 1};
constexpr Paint text{0.96F, 0.94F, 0.89F, 1};
constexpr Paint quiet{0.66F, 0.68F, 0.73F, 1};
constexpr Paint accent{1.0F, 0.70F, 0.18F, 1};
constexpr Paint danger{1.0F, 0.30F, 0.24F, 1};
constexpr Paint good{0.45F, 0.88F, 0.45F, 1};
constexpr Paint cool{0.45F, 0.78F, 1.0F, 1};
constexpr Paint night{0.045F, 0.05F, 0.075F, 1};
constexpr Paint slate{0.17F, 0.19F, 0.25F, 1};
} // namespace palette

constexpr Paint faded(Paint paint, float opacity) {
    return {paint.x, paint.y, paint.z, paint.w * opacity};
}

} // namespace raywire
