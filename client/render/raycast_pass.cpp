#include "client/render/raycast_pass.hpp"

#include "shaders/common/shared.h"

#include <algorithm>

namespace raywire {

RaycastPass::RaycastPass(const Grid& grid, const Features& features, const CellTable& cells)
    : has_spans_(features.spans), raycast_(compute_program(has_spans_ ? "raycast/raycast_spans.comp"
                                                                      : "raycast/raycast_maze.comp",
                                                           features.defines())),
      build_hi_z_(compute_program("raycast/build_hi_z.comp", features.defines())) {
    for (const Door& door : grid.doors()) {
        door_cells_.push_back(cells.index_of(door.cell));
    }
    open_doors_.reserve(door_cells_.size());
}

int RaycastPass::upload_doors(std::span<const DoorOpening> openings) {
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
    door_ring_.upload(GL_SHADER_STORAGE_BUFFER, BINDING_DOORS,
                      std::as_bytes(std::span(open_doors_)));
    return static_cast<int>(open_doors_.size());
}

void RaycastPass::cast(glm::ivec2 size) {
    const int bands = has_spans_ ? ceil_div(size.y, BAND_ROWS) : 1;
    const int blocks = ceil_div(size.x, BLOCK_COLUMNS);
    spans_.resize({size.x, has_spans_ ? MAX_SPANS : 1});
    bands_.resize({size.x, bands});
    hi_z_.resize({size.x + blocks, bands});
    spans_.bind_image(IMAGE_SPANS, GL_WRITE_ONLY);
    bands_.bind_image(IMAGE_BANDS, GL_WRITE_ONLY);
    hi_z_.bind_image(IMAGE_HI_Z, GL_READ_WRITE);

    dispatch(raycast_, size.x);
    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    dispatch(build_hi_z_, blocks * bands);
    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    spans_.bind_image(IMAGE_SPANS);
    bands_.bind_image(IMAGE_BANDS);
}

} // namespace raywire
