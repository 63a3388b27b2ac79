// Where the world ends and the sky begins, for each strip of columns.
#pragma once

#include "client/gl/objects.hpp"

namespace raywire {

class Skyline {
public:
    /// Empties it, and binds it for the raycast to fill.
    void reset(int width);
    /// Draws a quad a strip, with the current program, whose vertex shader is skyline.vert.
    void draw() const;

private:
    int strips_ = 0;
    gl::Buffer extents_;
    gl::VertexArray vertices_;
};

} // namespace raywire
