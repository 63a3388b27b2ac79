// Classifies the rows of each strip of columns as floor, faces, ceiling, sky or mixed, so that
// each zone can be drawn with a specialised shader.
#pragma once

#include "client/gl/objects.hpp"
#include "client/gl/program.hpp"

#include <glm/vec2.hpp>

namespace raywire {

class Zones {
public:
    Zones();

    /// Empties it, and binds it for the raycast to fill.
    void reset(glm::ivec2 size);
    /// Draws `quads` for each strip, with a program whose vertex shader is zones.vert.
    void draw(const gl::Program& program, int rectangles = 1) const;

private:
    bool as_lines_;
    glm::ivec2 size_{};
    int strips_ = 0;
    gl::Buffer extents_;
    gl::VertexArray vertices_;
};

} // namespace raywire
