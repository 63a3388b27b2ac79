// Reads MAPHEAD, which says where each level starts, and GAMEMAPS or MAPTEMP, which holds them.
#pragma once

#include "common/wolf3d/data_file.hpp"
#include "common/world/map.hpp"

#include <string>
#include <vector>

namespace raywire::wolf3d {

/// The two codes that a level has for each cell.
struct Codes {
    Word structure = 0; ///< From plane 0: a wall, a door or a floor.
    Word thing = 0;     ///< From plane 1: an object, an enemy or a marker.
    bool operator==(const Codes&) const = default;
};

/// A level as the file has it. Its rows go from north to south, which is Raywire's x, and its
/// columns from west to east, which is y.
struct SourceLevel {
    int number = 1;   ///< Its place in MAPHEAD, from 1.
    std::string name; ///< Printable. It may be empty.
    Cell size{};      ///< Each from 1 to `map_limits::side`.
    std::vector<Codes> cells;

    Codes at(Cell cell) const { return cells[cell.x * size.y + cell.y]; }
    bool operator==(const SourceLevel&) const = default;
};

/// At least one level, in order. Throws std::runtime_error with a sentence that names the file.
std::vector<SourceLevel> read_levels(const DataFile& maphead, const DataFile& gamemaps);

} // namespace raywire::wolf3d
