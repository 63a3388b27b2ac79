#include "client/overlay/painter.hpp"

#include "client/gl/context.hpp"
#include "client/gl/shader_files.hpp"

#include <imgui.h>

#include <bit>
#include <cstddef>
#include <utility>

namespace raywire {
namespace {

enum class Texels { none, sampled, loaded };

gl::Program program_with(Texels texels) {
    const gl::Defines defines{{"TEXTURED", texels != Texels::none},
                              {"READS_IMAGE", texels == Texels::loaded}};
    return gl::Program({gl::shader_source(GL_VERTEX_SHADER, "overlay/overlay.vert", defines),
                        gl::shader_source(GL_FRAGMENT_SHADER, "overlay/overlay.frag", defines)},
                       {"position", "vertex_uv", "vertex_colour", "pixels"});
}

/// Indices have 16 bits, so a long list starts counting anew. OpenGL 3.0 has no base vertex.
void read_vertices_from(std::size_t first) {
    const auto read = [first](GLuint location, int values, GLenum type, std::size_t offset) {
        glVertexAttribPointer(location, values, type, GL_TRUE, sizeof(ImDrawVert),
                              std::bit_cast<const void*>(first * sizeof(ImDrawVert) + offset));
        glEnableVertexAttribArray(location);
    };
    read(0, 2, GL_FLOAT, offsetof(ImDrawVert, pos));
    read(1, 2, GL_FLOAT, offsetof(ImDrawVert, uv));
    read(2, 4, GL_UNSIGNED_BYTE, offsetof(ImDrawVert, col));
}

} // namespace

Painter::Painter() : plain_(program_with(Texels::none)), sampled_(program_with(Texels::sampled)) {
    if (GLAD_GL_VERSION_4_3 != 0 && gl::is_llvmpipe()) {
        loaded_ = program_with(Texels::loaded);
    }
}

void Painter::use(TextureRef texture) const {
    if (texture.name == no_texture.name) {
        plain_.use();
    } else if (loaded_ && texture.is_filtered == 0) {
        loaded_->use();
        glBindImageTexture(0, texture.name, 0, GL_FALSE, 0, GL_READ_ONLY, GL_R32UI);
    } else {
        sampled_.use();
        glBindTexture(GL_TEXTURE_2D, texture.name);
    }
}

void Painter::draw(const ImDrawList& list, glm::ivec2 pixels) const {
    glBindVertexArray(layout_.name());
    glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
    glBufferData(GL_ARRAY_BUFFER, list.VtxBuffer.size_in_bytes(), list.VtxBuffer.Data,
                 GL_STREAM_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.name());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, list.IdxBuffer.size_in_bytes(), list.IdxBuffer.Data,
                 GL_STREAM_DRAW);
    glVertexAttrib2f(3, static_cast<float>(pixels.x), static_cast<float>(pixels.y));
    glViewport(0, 0, pixels.x, pixels.y);
    glActiveTexture(GL_TEXTURE0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_SCISSOR_TEST);
    std::optional<unsigned> first_vertex;
    for (const ImDrawCmd& batch : list.CmdBuffer) {
        const glm::ivec2 low(batch.ClipRect.x, batch.ClipRect.y);
        const glm::ivec2 high(batch.ClipRect.z, batch.ClipRect.w);
        if (batch.ElemCount > 0 && low.x < high.x && low.y < high.y) {
            glScissor(low.x, pixels.y - high.y, high.x - low.x, high.y - low.y);
            use(std::bit_cast<TextureRef>(batch.GetTexID()));
            if (std::exchange(first_vertex, batch.VtxOffset) != batch.VtxOffset) {
                read_vertices_from(batch.VtxOffset);
            }
            glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(batch.ElemCount),
                           sizeof(ImDrawIdx) == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT,
                           std::bit_cast<const void*>(batch.IdxOffset * sizeof(ImDrawIdx)));
        }
    }
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_BLEND);
}

} // namespace raywire
