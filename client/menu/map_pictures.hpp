// The picture by which a map is chosen. Nothing here calls OpenGL.
#pragma once

#include "common/media/image.hpp"
#include "common/world/map.hpp"

#include <filesystem>
#include <optional>

namespace raywire {

/// The JPEG or PNG that has the name of `file`, whatever that ends in, if there is a good one.
std::optional<Image> picture_beside(const std::filesystem::path& file);

/// For a map that has no picture: its floor plan.
Image plan_picture(const Map& map);

} // namespace raywire
