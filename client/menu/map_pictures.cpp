#include "client/menu/map_pictures.hpp"

#include "client/hud/minimap.hpp"
#include "common/world/map_limits.hpp"
#include "platform/files.hpp"

namespace raywire {
namespace {

constexpr int picture_side = 384;

} // namespace

std::optional<Image> picture_beside(const std::filesystem::path& file) {
    for (const char* extension : {".jpg", ".png"}) {
        try {
            const auto path = std::filesystem::path(file).replace_extension(extension);
            return no_larger_than(decode_image(read_file(path, map_limits::bytes_each)),
                                  picture_side);
        } catch (const std::runtime_error&) {
            continue; // A map plays just as well without one.
        }
    }
    return std::nullopt;
}

Image plan_picture(const Map& map) {
    const Image plan = hud::minimap_plan(map);
    const int longest = std::max(plan.width, plan.height);
    return resized(plan, std::max(plan.width * picture_side / longest, 1),
                   std::max(plan.height * picture_side / longest, 1));
}

} // namespace raywire
