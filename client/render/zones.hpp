// Classifies the rows of each strip of columns as floor, faces, ceiling, sky or mixed, so that
// each zone can be drawn with a specialised shader.
#pragma once

#include "client/gl/objects.hpp"
#include "client/gl/program.hpp"

namespace raywire {

class Zones {
public:
    /// Empties it, and binds it for the raycast to fill.
    void reset(int width);
    /// Draws `quads` for each strip, with a program whose vertex shader is zones.vert.
    void draw(const gl::Program& program, int quads = 1) const;

private:
    int strips_ = 0;
    gl::Buffer extents_;
    gl::VertexArray vertices_;
};

} // namespace raywire
