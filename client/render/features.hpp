// The features that a map uses, which select its shader variants. The rest are compiled out.
#pragma once

#include "client/render/shaders.hpp"
#include "common/world/map.hpp"

#include <vector>

namespace raywire {

/// Features that are turned off because the driver refuses their shaders.
struct Omissions {
    bool snow = false;
    bool meshes = false;
    bool lighting = false;
    bool spans = false; ///< Every wall is then one storey high, under a ceiling.
};

struct Features {
    explicit Features(const Map& map, const Omissions& omissions = {});

    /// The macros by which shaders test for these.
    Defines defines() const;

    std::vector<TileId> tiles; ///< The tiles in use, the wall around the grid included.
    float tallest = 1;         ///< Nothing in the grid is higher.
    bool doors = false;        ///< Secrets count.
    bool secrets = false;
    bool flat_colours = false;
    bool varied_floors = false; ///< Cells differ in their floor or their ceiling.
    bool open_sky = false;
    bool snow = false;
    bool meshes = false; ///< See-through walls count, since they are drawn as meshes.
    bool model_materials = false;
    bool fog = false;
    /// The fog goes by distance and not by depth, and what is in the last of it dissolves into the
    /// sky.
    bool haze = false;
    bool lit = false;
    bool sun = false;
    /// Whether a column needs a list of spans. If not, the map is a maze: a column shows one face.
    bool spans = false;
};

/// Whether rays stop at it, so that neither its floor nor its ceiling ever shows.
bool is_opaque_wall(const Tile& tile);

} // namespace raywire
