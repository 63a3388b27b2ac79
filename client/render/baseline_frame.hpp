// The least that a textured frame can cost, which benchmarks measure the game against.
#pragma once

#include "client/gl/objects.hpp"
#include "client/gl/program.hpp"

#include <glm/vec2.hpp>

namespace raywire {

/// One full-screen triangle, with one `texelFetch` a pixel from an RGBA8 array.
class BaselineFrame {
public:
    BaselineFrame();
    void draw(glm::ivec2 size) const;

private:
    gl::Program program_;
    gl::Texture texture_;
    gl::VertexArray no_vertices_;
};

} // namespace raywire
