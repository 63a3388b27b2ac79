// The most that a map may hold. `read_map` refuses more, so other code may rely on these.
#pragma once

#include <cstddef>

namespace raywire::map_limits {

inline constexpr std::size_t file_bytes = 16 << 20;
inline constexpr int side = 1024;
inline constexpr std::size_t title_bytes = 64;
inline constexpr std::size_t briefing_bytes = 400;

inline constexpr std::size_t tiles = 1024;
inline constexpr std::size_t textures = 256; ///< The eleven numbered ones included.
inline constexpr std::size_t doors = 16'384;
inline constexpr std::size_t spawns = 4096;
inline constexpr std::size_t pickups = 4096;
inline constexpr std::size_t enemies = 8192;
inline constexpr std::size_t patrol_points = 64;
inline constexpr std::size_t secrets = 4096;
inline constexpr std::size_t exits = 256;
inline constexpr std::size_t sprites = 100'000;
inline constexpr std::size_t lights = 32'768;
inline constexpr std::size_t meshes = 32'768;

inline constexpr int wall_height = 32; ///< Also the most storeys that a wall lists.
inline constexpr float light_radius = 32;
/// How far from the origin sprites, lights and meshes may be, along any axis.
inline constexpr float coordinate = 4096;

/// Of the images and models that a map brings with it.
inline constexpr std::size_t files = 128;
inline constexpr std::size_t bytes_each = 16 << 20;
inline constexpr std::size_t bytes_in_all = 64 << 20;

} // namespace raywire::map_limits
