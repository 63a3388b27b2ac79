#include "client/render/see_through_walls.hpp"

#include "client/render/surface_word.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <utility>

namespace raywire {
namespace {

using WallPanels = std::vector<WallPanel>;

/// Adds the storeys of one side that the neighbouring wall does not hide.
void add_side(WallPanels& panels, const Grid& grid, Cell cell, Cell outward, bool join_storeys) {
    const Tile& tile = grid.tile(cell);
    const Tile& neighbour = grid.tile(cell + outward);
    const float hidden = neighbour.kind == TileKind::wall ? neighbour.height : 0;
    if (hidden >= tile.height) {
        return;
    }
    const int lowest = static_cast<int>(hidden);
    for (int storey = lowest; static_cast<float>(storey) < tile.height; ++storey) {
        const float height = std::min(tile.height - static_cast<float>(storey), 1.0F);
        const Surface& surface = storey_surface(tile, storey);
        if (join_storeys && storey > lowest && panels.back().surface == surface) {
            panels.back().height += height;
        } else {
            panels.push_back({cell, outward, storey, height, surface});
        }
    }
}

/// False once there are too many.
bool add_cell(WallPanels& panels, const Grid& grid, Cell cell, bool join_storeys) {
    if (grid.contains(cell) && grid.tile(cell).kind == TileKind::wall &&
        grid.tile(cell).see_through) {
        for (const Cell outward : axis_steps) {
            add_side(panels, grid, cell, outward, join_storeys);
        }
    }
    return panels.size() <= SeeThroughWalls::most_panels;
}

/// None where there are too many.
std::optional<WallPanels> panels_of(const Grid& grid, bool join_storeys) {
    WallPanels panels;
    for (Cell cell{0, 0}; cell.x < grid.size().x; ++cell.x) {
        for (cell.y = 0; cell.y < grid.size().y; ++cell.y) {
            if (!add_cell(panels, grid, cell, join_storeys)) {
                return std::nullopt;
            }
        }
    }
    return panels;
}

/// The square ring of cells that are `radius` from `centre`. False once there are too many.
bool add_ring(WallPanels& panels, const Grid& grid, Cell centre, int radius) {
    for (int x = -radius; x <= radius; ++x) {
        const int stride = std::abs(x) == radius ? 1 : 2 * radius;
        for (int y = -radius; y <= radius; y += stride) {
            if (!add_cell(panels, grid, centre + Cell(x, y), true)) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

SeeThroughWalls::SeeThroughWalls(const Grid& grid) : all_panels_(panels_of(grid, false)) {
    if (!all_panels_) {
        all_panels_ = panels_of(grid, true);
    }
    if (!all_panels_) {
        grid_ = grid;
    }
}

std::optional<WallPanels> SeeThroughWalls::panels_around(glm::vec2 eye) {
    if (!grid_) {
        return std::exchange(all_panels_, std::nullopt);
    }
    const Cell cell = glm::clamp(Cell(eye), Cell(0), grid_->size() - 1);
    const Cell moved = glm::abs(cell - centre_);
    if (4 * std::max(moved.x, moved.y) <= radius_) {
        return std::nullopt;
    }
    centre_ = cell;
    WallPanels panels;
    for (radius_ = -1; add_ring(panels, *grid_, centre_, radius_ + 1);) {
        ++radius_;
    }
    panels.resize(most_panels);
    return panels;
}

} // namespace raywire
