// The images and models that a map brings with it.
#pragma once

#include "common/world/map.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace raywire {

/// The names of the assets of `map` whose origin is `file`: sorted, each once.
std::vector<std::string> file_names(const Map& map);

/// Whether a file that a map names is a model; the others are images.
bool is_model_file(std::string_view name);

/// Whether a file's name ends like a PNG, JPEG or BMP.
bool is_image_file(std::string_view name);

} // namespace raywire
