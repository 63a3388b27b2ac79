#include "client/render/world_pass.hpp"

#include "shaders/common/shared.h"

namespace raywire {
namespace {

gl::Program zone_program(const Features& features, const MaterialArray& materials, int zone,
                         bool snowy = false) {
    return draw_program(
        "world/zones.vert", features.spans ? "world/draw_spans.frag" : "world/draw_maze.frag",
        features.defines() + materials.defines() + Defines{{"ZONE", zone}, {"SNOW_COVER", snowy}});
}

} // namespace

WorldPass::WorldPass(const Features& features, const MaterialArray& materials)
    : bare_{zone_program(features, materials, ZONE_FLOOR),
            zone_program(features, materials, ZONE_MIXED)},
      faces_(zone_program(features, materials, ZONE_FACES)),
      ceiling_(zone_program(features, materials, ZONE_CEILING)) {
    if (features.open_sky) {
        snowy_ = {zone_program(features, materials, ZONE_FLOOR, true),
                  zone_program(features, materials, ZONE_MIXED, true)};
        skyline_ = zone_program(features, materials, ZONE_SKYLINE);
    }
}

void WorldPass::draw(const MaterialArray& materials, const Zones& zones, float snow_cover) const {
    const GroundPrograms& ground = snowy_ && snow_cover > 0 ? *snowy_ : bare_;
    materials.bind();
    zones.draw(ground.floor);
    zones.draw(ground.mixed, 2);
    zones.draw(faces_);
    if (skyline_) {
        zones.draw(*skyline_);
    }
    zones.draw(ceiling_);
}

} // namespace raywire
