// Gives a model the colours and textures of its MTL files.
#pragma once

#include "common/media/model.hpp"

#include <functional>

namespace raywire {

/// The contents of a file by its name in the map's folder, or null where there is none. It may
/// throw std::runtime_error for one that is there and cannot be used.
using FileFinder = std::function<const std::vector<std::uint8_t>*(const std::string& name)>;

struct MaterialReport {
    std::vector<std::string> libraries; ///< The MTL files that gave the model something.
    std::vector<std::string> warnings;
};

/// Looks only for names within the map's folder, and only for the textures that faces use. A
/// server and its clients find the same, since both try the same names in the same order. What is
/// missing or damaged is a warning, and leaves its faces plain.
MaterialReport load_materials(Model& model, const std::string& model_name, const FileFinder& find);

} // namespace raywire
