// Loads OpenGL's functions for the current context, and reads back its pixels.
#pragma once

#include "common/media/image.hpp"

#include <glm/vec2.hpp>

#include <string>

namespace raywire::gl {

/// The error message when no OpenGL 4.3 core context is available.
inline constexpr const char* needs_opengl =
    "Raywire needs OpenGL 4.3, which this display does not offer; update the graphics driver, or "
    "on Linux set LIBGL_ALWAYS_SOFTWARE=1 to draw without it.";

using Function = void (*)();

/// Call once, before any other use of OpenGL. Throws `needs_opengl` if the context is older than
/// 4.3, or with `allow_gl3` older than 3.0.
void load(Function (*find)(const char* name), bool allow_gl3 = false);

/// The driver's name for the device that draws.
std::string device_name();
/// Whether that is Mesa's software renderer.
bool is_llvmpipe();

/// Waits until the GPU has done all that it has been given.
void finish();

/// The window's back buffer. This waits for the frame, so it is for screenshots only.
Image read_pixels(glm::ivec2 size);

} // namespace raywire::gl
