#include "client/render/world_pass.hpp"

#include "shaders/common/shared.h"

namespace raywire {

MazePass::MazePass(const Features& features, const MaterialArray& materials)
    : program_(draw_program("world/screen.vert", "world/draw_maze.frag",
                            features.defines() + materials.defines())) {}

void MazePass::draw(const MaterialArray& materials) const {
    materials.bind();
    program_.use();
    glBindVertexArray(no_vertices_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

SpanPass::Programs::Programs(const Defines& defines)
    : floor(draw_program("world/zones.vert", "world/draw_spans.frag",
                         defines + Defines{{"ZONE", ZONE_FLOOR}})),
      mixed(draw_program("world/zones.vert", "world/draw_spans.frag",
                         defines + Defines{{"ZONE", ZONE_MIXED}})) {}

SpanPass::SpanPass(const Features& features, const MaterialArray& materials)
    : bare_(features.defines() + materials.defines() + Defines{{"SNOW_COVER", 0}}) {
    if (features.open_sky) {
        snowy_.emplace(features.defines() + materials.defines() + Defines{{"SNOW_COVER", 1}});
    }
}

void SpanPass::draw(const MaterialArray& materials, const Zones& zones, float snow_cover) const {
    const Programs& programs = snowy_ && snow_cover > 0 ? *snowy_ : bare_;
    materials.bind();
    programs.floor.use();
    zones.draw();
    programs.mixed.use();
    zones.draw();
}

} // namespace raywire
