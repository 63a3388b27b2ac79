#include "client/render/raycast_pass.hpp"

#include "shaders/common/shared.h"

#include <glm/common.hpp>

#include <algorithm>

namespace raywire {
namespace {

constexpr std::size_t usual_open_doors = 512;

} // namespace

RaycastPass::RaycastPass(const Features& features)
    : has_spans_(features.spans), has_doors_(features.doors),
      raycast_(
          compute_program(has_spans_ ? "raycast/raycast_spans.comp" : "raycast/raycast_maze.comp",
                          features.defines())) {
    open_doors_.reserve(usual_open_doors);
}

int RaycastPass::upload_doors(std::span<const DoorOpening> openings, Cell grid_size) {
    if (!has_doors_) {
        return 0;
    }
    open_doors_.clear();
    for (const DoorOpening& opening : openings) {
        if (opening.cell == glm::clamp(opening.cell, Cell(0), grid_size - 1)) {
            open_doors_.push_back({opening.cell.x << 16 | opening.cell.y, opening.fraction});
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
    spans_.bind_image(IMAGE_SPANS);
    bands_.bind_image(IMAGE_BANDS);
}

} // namespace raywire
