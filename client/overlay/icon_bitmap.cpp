#include "client/overlay/icon_bitmap.hpp"

#include <glm/common.hpp>

#include <cmath>

namespace raywire {

// A tent filter, as wide as a pixel or a texel, whichever is larger.
void rasterise_icon(const Image& sheet, int index, int side, GlyphBitmap& bitmap) {
    const float step = static_cast<float>(sheet.height) / static_cast<float>(side);
    const float reach = std::max(0.75F * step, 1.0F);
    bitmap.offset = {};
    bitmap.size = {side, side};
    bitmap.coverage.clear();
    for (int pixel = 0; pixel < side * side; ++pixel) {
        const glm::vec2 centre = (glm::vec2(glm::ivec2(pixel % side, pixel / side)) + 0.5F) * step;
        const glm::ivec2 low = glm::max(glm::ivec2(centre - reach), 0);
        const glm::ivec2 high = glm::min(glm::ivec2(centre + reach), sheet.height - 1);
        float sum = 0;
        float weights = 0;
        for (glm::ivec2 at = low; at.y <= high.y; ++at.y) {
            for (at.x = low.x; at.x <= high.x; ++at.x) {
                const glm::vec2 weight =
                    glm::max(reach - glm::abs(glm::vec2(at) + 0.5F - centre), 0.0F);
                const auto alpha =
                    static_cast<float>(sheet.at(index * sheet.height + at.x, at.y).a);
                sum += weight.x * weight.y * alpha;
                weights += weight.x * weight.y;
            }
        }
        bitmap.coverage.push_back(static_cast<std::uint8_t>(std::lround(sum / weights)));
    }
}

} // namespace raywire
