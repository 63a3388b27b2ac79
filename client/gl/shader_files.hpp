// The files in shaders/, which are embedded in the executable.
#pragma once

#include "client/gl/program.hpp"

#include <string_view>
#include <utility>
#include <vector>

namespace raywire::gl {

/// The macros that select a shader's variant.
using Defines = std::vector<std::pair<std::string_view, int>>;

/// `file` with all that it includes, as GLSL 4.30, or as 1.30 where OpenGL is older than 4.3.
ShaderSource shader_source(GLenum stage, std::string_view file, Defines defines);

} // namespace raywire::gl
