// Tells the images and the models that a map brings with it by their names.
#pragma once

#include <string_view>

namespace raywire {

/// Whether a file that a map names is a model; the others are images.
bool is_model_file(std::string_view name);

/// Whether a file's name ends like a PNG, JPEG or BMP.
bool is_image_file(std::string_view name);

} // namespace raywire
