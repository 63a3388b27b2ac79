// Turns one of the game's levels into a Raywire map for co-op.
#pragma once

#include "common/wolf3d/art_library.hpp"
#include "common/wolf3d/edition.hpp"
#include "common/wolf3d/game_maps.hpp"
#include "common/wolf3d/notes.hpp"

#include <optional>

namespace raywire::wolf3d {

/// A map within all of `map_limits`, however odd the level is. For one that cannot be played there
/// is only a remark in `notes`.
std::optional<Map> convert_level(const SourceLevel& level, Edition edition, ArtLibrary& art,
                                 Notes& notes);

} // namespace raywire::wolf3d
