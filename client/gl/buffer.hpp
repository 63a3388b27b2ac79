// Makes buffers that last as long as a map.
#pragma once

#include "client/gl/objects.hpp"

#include <cstddef>
#include <span>

namespace raywire::gl {

/// A buffer that the GPU only reads.
Buffer buffer_with(std::span<const std::byte> contents);

/// A buffer that one pass fills and another reads.
Buffer scratch_buffer(std::size_t bytes);

/// Makes `buffer` the shader storage block with this binding.
void bind_storage(GLuint binding, const Buffer& buffer);

} // namespace raywire::gl
