// Creates and binds long-lived GL buffers. For per-frame data, see ring_buffer.hpp.
#pragma once

#include "client/gl/objects.hpp"

#include <cstddef>
#include <span>

namespace raywire::gl {

/// The least that OpenGL 4.3 guarantees of a shader storage block, and of a texture's side.
inline constexpr std::size_t largest_storage_block = 1 << 24;
inline constexpr int largest_texture_side = 16'384;

/// A buffer that the GPU only reads.
Buffer buffer_with(std::span<const std::byte> contents);

/// A buffer that a pass or `write` fills, and another pass reads.
Buffer scratch_buffer(std::size_t bytes);
/// Replaces the bytes from `offset` on.
void write(const Buffer& buffer, std::size_t offset, std::span<const std::byte> contents);

/// Makes `buffer` the shader storage block with this binding.
void bind_storage(GLuint binding, const Buffer& buffer);
/// The same, and fills it with zeros.
void bind_zeroed_storage(GLuint binding, const Buffer& buffer);

} // namespace raywire::gl
