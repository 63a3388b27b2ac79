// Divides a dungeon's square into sites for rooms, and finds where passages could join them.
#pragma once

#include "common/generate/map_builder.hpp"

namespace raywire::dungeon {

/// A straight way from one floor to another. Its first and last cells are in the rooms' walls.
struct Corridor {
    Cell first{};
    Cell step{};
    int length = 0; ///< At least 2.

    Cell at(int index) const { return first + index * step; }
    Corridor reversed() const { return {at(length - 1), -step, length}; }
};

struct Site {
    struct Neighbour {
        int site = 0;
        Corridor corridor;
    };

    Area plot;  ///< The plots tile the map.
    Area floor; ///< Inside the plot, so that no two rooms share a wall.
    bool is_closet = false;
    std::vector<Neighbour> neighbours;
};

/// The first site is at the edge, for the start. Those that are not closets are connected among
/// themselves, and no corridor touches another, or a floor but its own two.
std::vector<Site> lay_out_sites(Random& random, int size);

} // namespace raywire::dungeon
