#include "client/render/baseline_frame.hpp"

#include "client/render/shaders.hpp"

#include <cstdint>
#include <numeric>

namespace raywire {

BaselineFrame::BaselineFrame()
    : program_(draw_program("baseline/baseline.vert", "baseline/baseline.frag", {})) {
    constexpr int side = 64;
    std::vector<std::uint32_t> texels(side * side);
    std::iota(texels.begin(), texels.end(), 0xFF402000);
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture_.name());
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, side, side, 1);
    glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0, side, side, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                    texels.data());
}

void BaselineFrame::draw(glm::ivec2 size) const {
    glViewport(0, 0, size.x, size.y);
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture_.name());
    glBindVertexArray(no_vertices_.name());
    program_.use();
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

} // namespace raywire
