#include "common/world/place_names.hpp"

#include <fmt/core.h>

namespace raywire {

std::string as_coordinates(glm::vec2 place) {
    return fmt::format("[{}, {}]", place.x, place.y);
}

} // namespace raywire
