// Builds and dispatches the renderer's programs.
#pragma once

#include "client/gl/shader_files.hpp"

#include <string_view>

namespace raywire {

using gl::Defines;

Defines operator+(Defines first, const Defines& second);

gl::Program compute_program(std::string_view file, const Defines& defines);
gl::Program draw_program(std::string_view vertex_file, std::string_view fragment_file,
                         const Defines& defines);

/// Runs a compute shader that is built on compute.glsl, with `count` invocations.
void dispatch(const gl::Program& program, int count);

constexpr int ceil_div(int count, int size) {
    return (count + size - 1) / size;
}

} // namespace raywire
