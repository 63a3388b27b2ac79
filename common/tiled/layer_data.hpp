// Decodes the cells of a tile layer: CSV, or base64 that is plain, zlib, gzip or Zstandard.
#pragma once

#include "common/tiled/document.hpp"

#include <string_view>
#include <vector>

namespace raywire::tiled {

/// Gives exactly `count` ids, and never unpacks more. Throws std::runtime_error with the cause.
std::vector<Gid> decode_gids(std::string_view text, std::string_view encoding,
                             std::string_view compression, std::size_t count);

[[noreturn]] void refuse_cell_count(std::size_t count);

} // namespace raywire::tiled
