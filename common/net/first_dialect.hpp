// Rewrites a level for version 1.0.0, which refuses or misreads the names and the files of later
// ones.
#pragma once

#include "common/world/bundle.hpp"

namespace raywire {

struct FirstDialect {
    Map map;
    std::vector<std::string> kept; ///< The files of the bundle that it reads as they are.
    MapFiles stand_ins;            ///< What it gets for the others, under new names.
};

/// Images become upright PNGs or JPEGs. A model with materials gets its texture where it has just
/// one, and otherwise a colour for each face.
FirstDialect in_first_dialect(const MapBundle& bundle);

} // namespace raywire
