// Whether the tiles of a layer are walls, floors, ceilings or sprites.
#pragma once

#include "common/tiled/document.hpp"

#include <string_view>

namespace raywire::tiled {

/// The first three are the parts of a cell.
enum class Role : std::uint8_t { wall, floor, ceiling, sprite };

/// By its name, or else by that of the nearest group that tells.
Role role_of(const Layer& layer);

/// A tile with a type is what it looks like, even if it is painted on the wrong layer.
Role role_of_tile(std::string_view type, Role of_layer);

} // namespace raywire::tiled
