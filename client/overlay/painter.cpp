#include "client/overlay/painter.hpp"

#include "client/gl/context.hpp"

#include <fmt/core.h>
#include <imgui.h>

#include <bit>
#include <cstddef>

namespace raywire {
namespace {

// These are not in shaders/, since they must also run on OpenGL 3.0, to say that it is too old.
constexpr std::string_view vertex_shader = R"(
in vec2 position;
in vec2 vertex_uv;
in vec4 vertex_colour;
in vec2 pixels; // The same for every vertex.
noperspective out vec2 uv;
noperspective out vec4 colour;
void main() {
    uv = vertex_uv;
    colour = vertex_colour;
    gl_Position = vec4(position / pixels * vec2(2.0, -2.0) + vec2(-1.0, 1.0), 0.0, 1.0);
})";

constexpr std::string_view fragment_shader = R"(
noperspective in vec2 uv;
noperspective in vec4 colour;
out vec4 pixel;
void main() {
    pixel = colour * texel_at(uv);
})";

constexpr std::string_view no_texel = "vec4 texel_at(vec2 at) { return vec4(1.0); }";

constexpr std::string_view sampled_texel = R"(
uniform sampler2D picture;
vec4 texel_at(vec2 at) { return texture(picture, at); })";

constexpr std::string_view loaded_texel = R"(
layout(binding = 0, r32ui) uniform restrict readonly uimage2D picture;
vec4 texel_at(vec2 at) {
    ivec2 size = imageSize(picture);
    uint word = imageLoad(picture, clamp(ivec2(at * vec2(size)), ivec2(0), size - 1)).x;
    return vec4(ivec4((uvec4(word) >> uvec4(0, 8, 16, 24)) & 255u)) * (1.0 / 255.0);
})";

gl::Program program_with(std::string_view texel_function) {
    const char* version = GLAD_GL_VERSION_4_3 != 0 ? "#version 430 core" : "#version 130";
    return gl::Program(
        {{GL_VERTEX_SHADER, "overlay", fmt::format("{}\n{}", version, vertex_shader)},
         {GL_FRAGMENT_SHADER, "overlay",
          fmt::format("{}\n{}{}", version, texel_function, fragment_shader)}},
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

Painter::Painter() : plain_(program_with(no_texel)), sampled_(program_with(sampled_texel)) {
    if (GLAD_GL_VERSION_4_3 != 0 && gl::is_llvmpipe()) {
        loaded_ = program_with(loaded_texel);
    }
}

void Painter::use(TextureRef texture) const {
    if (texture.name == 0) {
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
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_SCISSOR_TEST);
    for (const ImDrawCmd& batch : list.CmdBuffer) {
        const glm::ivec2 low(batch.ClipRect.x, batch.ClipRect.y);
        const glm::ivec2 high(batch.ClipRect.z, batch.ClipRect.w);
        if (batch.ElemCount > 0 && low.x < high.x && low.y < high.y) {
            glScissor(low.x, pixels.y - high.y, high.x - low.x, high.y - low.y);
            use(std::bit_cast<TextureRef>(batch.GetTexID()));
            read_vertices_from(batch.VtxOffset);
            glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(batch.ElemCount),
                           sizeof(ImDrawIdx) == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT,
                           std::bit_cast<const void*>(batch.IdxOffset * sizeof(ImDrawIdx)));
        }
    }
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_BLEND);
}

} // namespace raywire
