// Starts each frame with a depth buffer in which nothing hides anything.
#pragma once

#include <glm/vec2.hpp>

namespace raywire {

/// Call before drawing into the bound framebuffer, which has `size` pixels. It also sets the depth
/// range.
///
/// A GPU clears depth by setting a flag. llvmpipe writes every pixel, for a tenth of a plain
/// frame's time. So there, the window's depth range is cut into slices, which frames use from the
/// farthest to the nearest: each is in front of what the last left, and only the first needs a
/// clear.
void clear_depth(glm::ivec2 size, bool in_slices);

} // namespace raywire
