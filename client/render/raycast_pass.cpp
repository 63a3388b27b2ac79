#include "client/render/raycast_pass.hpp"

#include "shaders/shared.h"

#include <algorithm>

namespace raywire {

RaycastPass::RaycastPass(const Grid& grid, const Features& features, const CellTable& cells)
    : has_spans_(features.spans),
      raycast_(compute_program(has_spans_ ? "raycast_spans.comp" : "raycast_maze.comp",
                               features.defines())),
      reduce_(compute_program("block_reach.comp", {})) {
    for (const Door& door : grid.doors()) {
        door_cells_.push_back(cells.index_of(door.cell));
    }
    open_doors_.reserve(door_cells_.size());
}

int RaycastPass::send_doors(std::span<const DoorOpening> openings) {
    if (door_cells_.empty()) {
        return 0;
    }
    open_doors_.clear();
    for (const DoorOpening& opening : openings) {
        if (const auto id = static_cast<std::size_t>(opening.door); id < door_cells_.size()) {
            open_doors_.push_back({door_cells_[id], opening.fraction});
        }
    }
    std::ranges::sort(open_doors_, {}, &OpenDoor::cell);
    door_ring_.send(GL_SHADER_STORAGE_BUFFER, BINDING_DOORS, std::as_bytes(std::span(open_doors_)));
    return static_cast<int>(open_doors_.size());
}

void RaycastPass::cast(glm::ivec2 size) {
    const int bands = has_spans_ ? parts_to_hold(size.y, BAND_ROWS) : 1;
    const int blocks = parts_to_hold(size.x, BLOCK_COLUMNS);
    spans_.resize({size.x, has_spans_ ? MAX_SPANS : 1});
    bands_.resize({size.x, bands});
    column_reach_.resize({size.x, bands});
    block_reach_.resize({blocks, bands});

    spans_.bind_output(0);
    column_reach_.bind_output(1);
    bands_.bind_output(2);
    dispatch(raycast_, size.x);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
    spans_.bind(UNIT_SPANS);
    bands_.bind(UNIT_BANDS);
    column_reach_.bind(UNIT_COLUMN_REACH);

    block_reach_.bind_output(0);
    dispatch(reduce_, blocks * bands);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
    block_reach_.bind(UNIT_BLOCK_REACH);
}

} // namespace raywire
