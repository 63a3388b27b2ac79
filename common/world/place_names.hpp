// How a message names a place on a map: as the map's author sees it in their editor.
#pragma once

#include <glm/vec2.hpp>

#include <functional>
#include <string>

namespace raywire {

using NamePlace = std::function<std::string(glm::vec2)>;

/// Such as "[3.5, 4]", for a map that was typed.
std::string as_coordinates(glm::vec2 place);

} // namespace raywire
