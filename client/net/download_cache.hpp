// Keeps downloaded files on the disk, each under its digest.
#pragma once

#include "client/session/download.hpp"

#include <filesystem>

namespace raywire {

/// Past `max_bytes`, the files that were used longest ago are deleted. A disk that fails only
/// means downloading again.
std::shared_ptr<LevelCache> cache_in(const std::filesystem::path& folder,
                                     std::uintmax_t max_bytes = 512 << 20);

} // namespace raywire
