#include "client/render/world_pass.hpp"

namespace raywire {
namespace {

gl::Program drawer(const Features& features, const MaterialArray& materials, bool snowy) {
    return draw_program(features.open_sky ? "skyline.vert" : "screen.vert",
                        features.spans ? "draw_spans.frag" : "draw_maze.frag",
                        features.defines() + materials.defines() +
                            Defines{{"SNOW_COVER", snowy}, {"SKY_SIDE", 0}});
}

} // namespace

WorldPass::WorldPass(const Features& features, const MaterialArray& materials)
    : bare_(drawer(features, materials, false)) {
    if (features.open_sky) {
        snowy_ = drawer(features, materials, true);
    }
}

void WorldPass::draw(const MaterialArray& materials, const std::optional<Skyline>& skyline,
                     float snow_cover) const {
    materials.bind();
    (snowy_ && snow_cover > 0 ? *snowy_ : bare_).use();
    if (skyline) {
        skyline->draw();
    } else {
        glBindVertexArray(no_vertices_.name());
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
}

} // namespace raywire
