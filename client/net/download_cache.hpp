// A content-addressed disk cache of downloaded files: each is named by its digest.
#pragma once

#include "client/session/download.hpp"

#include <filesystem>

namespace raywire {

/// Past `max_bytes`, the least recently used (LRU) files are evicted. A disk error only means
/// downloading again.
std::shared_ptr<LevelCache> cache_in(const std::filesystem::path& folder,
                                     std::uintmax_t max_bytes = 512 << 20);

} // namespace raywire
