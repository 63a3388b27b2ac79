// Draws Dear ImGui's triangles with OpenGL. Its own backend always goes through a sampler, which on
// llvmpipe is slower than reading an image.
#pragma once

#include "client/gl/objects.hpp"
#include "client/gl/program.hpp"

#include <glm/vec2.hpp>

#include <cstdint>
#include <optional>

struct ImDrawList;

namespace raywire {

/// What a draw list holds as an ImTextureID, which is a pointer in some releases and an integer in
/// others.
struct TextureRef {
    GLuint name = 0;
    std::uint32_t is_filtered = 0;
};

/// For triangles that have only their vertices' colours. ImGui refuses an id whose bits are all 0.
constexpr TextureRef no_texture{.name = 0, .is_filtered = 1};

class Painter {
public:
    Painter();

    void draw(const ImDrawList& list, glm::ivec2 pixels) const;

private:
    void use(TextureRef texture) const;

    gl::Program plain_;
    gl::Program sampled_;
    std::optional<gl::Program> loaded_; ///< Only on llvmpipe.
    gl::Buffer vertices_;
    gl::Buffer indices_;
    gl::VertexArray layout_;
};

} // namespace raywire
