// The grid on the GPU, as shaders/common/cells.glsl reads it.
#pragma once

#include "client/gl/texture_2d.hpp"
#include "common/world/map.hpp"

namespace raywire {

/// One array of 32-bit words, in planes: the shape of every cell, then every floor, then every
/// ceiling, then the storeys of every tile. With all of them in one texture, a pixel finds its
/// surface in one fetch whatever it shows. The grid is padded with a ring of the outer wall.
class CellTable {
public:
    /// `jamb` is the surface of the walls on either side of a door.
    CellTable(const Grid& grid, const Surface& jamb);

    glm::ivec2 grid_size() const { return grid_size_; }
    /// The number of words in each of the first three planes.
    int plane_size() const { return (grid_size_.x + 2) * (grid_size_.y + 2); }
    static int index_of(Cell cell, Cell grid_size) {
        return (cell.x + 1) * (grid_size.y + 2) + cell.y + 1;
    }
    /// The number of the extra tile whose storeys are the jamb. One for each tile's lining follows.
    std::uint32_t jamb_tile() const { return jamb_tile_; }

    /// Uploads it. The rest of this class calls no OpenGL.
    gl::Texture2D texture() const;

private:
    int index_of(Cell cell) const { return index_of(cell, grid_size_); }

    glm::ivec2 grid_size_;
    std::uint32_t jamb_tile_;
    std::vector<std::uint32_t> words_;
};

} // namespace raywire
