// The grid on the GPU, as shaders/common/cells.glsl reads it.
#pragma once

#include "client/gl/texture_2d.hpp"
#include "client/render/scene.hpp"

#include <span>

namespace raywire {

/// An image of 32-bit words, in planes one above the other: the shape of every cell, then every
/// floor, then every ceiling, then a row for the storeys of each tile. With all of them in one
/// texture, a pixel finds its surface in one fetch whatever it shows. The grid is padded with a
/// ring of the outer wall, and a row holds the cells of one x.
class CellTable {
public:
    /// `jamb` is the surface of the walls on either side of a door.
    CellTable(const Map& map, const Surface& jamb);

    /// A secret is a plain wall in the table, so that nothing gives it away. These words replace
    /// its own in the first three planes while it is not shut.
    struct Secret {
        Cell cell{};
        std::array<std::uint32_t, 3> shut{};
        std::array<std::uint32_t, 3> pushed{};
    };
    const std::vector<Secret>& secrets() const { return secrets_; }

    glm::ivec2 grid_size() const { return grid_size_; }
    /// The number of rows in each of the first three planes.
    int plane_rows() const { return grid_size_.x + 2; }
    /// The number of the extra tile whose storeys are the jamb. One for each tile's lining follows.
    std::uint32_t jamb_tile() const { return jamb_tile_; }

    glm::ivec2 size() const { return size_; }
    std::span<const std::uint32_t> words() const { return words_; }

private:
    std::uint32_t& word_at(glm::ivec2 texel) { return words_[texel.y * size_.x + texel.x]; }

    glm::ivec2 grid_size_;
    std::uint32_t jamb_tile_;
    glm::ivec2 size_;
    std::vector<std::uint32_t> words_;
    std::vector<Secret> secrets_;
};

/// The table on the GPU, which follows the secrets as they open.
class CellTexture {
public:
    CellTexture() = default;
    explicit CellTexture(const CellTable& table);

    /// `doors` are all that are not shut.
    void show_secrets(std::span<const DoorOpening> doors);
    void bind() const;

private:
    void write(Cell cell, const std::array<std::uint32_t, 3>& words);

    gl::Texture2D texture_{GL_R32UI};
    int plane_rows_ = 0;
    std::vector<CellTable::Secret> secrets_; ///< By cell.
    std::vector<const CellTable::Secret*> pushed_;
};

} // namespace raywire
