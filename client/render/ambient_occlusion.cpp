#include "client/render/ambient_occlusion.hpp"

#include "client/render/features.hpp"

#include <algorithm>
#include <array>
#include <queue>

namespace raywire {
namespace {

bool shuts_out_light(const Tile& tile) {
    return is_opaque_wall(tile) && tile.height >= 1;
}

/// The sky's visibility from each cell, out of 255: a breadth-first flood fill from the unroofed
/// cells, which dims with each step.
class Skylight {
public:
    explicit Skylight(const Grid& grid) : size_(grid.size()), levels_(size_.x * size_.y) {
        std::queue<Cell> frontier;
        for (Cell cell{0, 0}; cell.x < size_.x; ++cell.x) {
            for (cell.y = 0; cell.y < size_.y; ++cell.y) {
                if (!shuts_out_light(grid.tile(cell)) && !grid.tile(cell).ceiling) {
                    (*this)[cell] = 255;
                    frontier.push(cell);
                }
            }
        }
        for (; !frontier.empty(); frontier.pop()) {
            const auto dimmer = static_cast<std::uint8_t>((*this)[frontier.front()] * 5 / 8);
            for (const Cell step : axis_steps) {
                const Cell next = frontier.front() + step;
                if (grid.contains(next) && (*this)[next] < dimmer &&
                    !shuts_out_light(grid.tile(next))) {
                    (*this)[next] = dimmer;
                    frontier.push(next);
                }
            }
        }
    }

    std::uint8_t& operator[](Cell cell) { return levels_[cell.x * size_.y + cell.y]; }

private:
    Cell size_;
    std::vector<std::uint8_t> levels_;
};

} // namespace

std::vector<std::uint8_t> bake_ambient_occlusion(const Grid& grid) {
    constexpr std::array<std::uint8_t, 5> by_open_cells{64, 90, 135, 190, 255};
    Skylight skylight(grid);
    std::vector<std::uint8_t> texels;
    for (Cell corner{0, 0}; corner.x <= grid.size().x; ++corner.x) {
        for (corner.y = 0; corner.y <= grid.size().y; ++corner.y) {
            int open_cells = 0;
            int sky = 0;
            for (const Cell back : {Cell{0, 0}, Cell{1, 0}, Cell{0, 1}, Cell{1, 1}}) {
                if (const Cell cell = corner - back;
                    grid.contains(cell) && !shuts_out_light(grid.tile(cell))) {
                    ++open_cells;
                    sky += skylight[cell];
                }
            }
            texels.push_back(by_open_cells[open_cells]);
            texels.push_back(static_cast<std::uint8_t>(sky / std::max(open_cells, 1)));
        }
    }
    return texels;
}

gl::Texture2D ambient_occlusion_texture(Cell grid_size, std::span<const std::uint8_t> texels) {
    gl::Texture2D texture(GL_RG8, {grid_size.y + 1, grid_size.x + 1});
    texture.fill(GL_RG, GL_UNSIGNED_BYTE, texels.data());
    texture.set_linear_filter(GL_CLAMP_TO_EDGE, GL_CLAMP_TO_EDGE);
    return texture;
}

} // namespace raywire
