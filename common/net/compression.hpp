// Single frames of zstd that state their size.
#pragma once

#include "common/net/datagram.hpp"

#include <vector>

namespace raywire {

std::vector<std::uint8_t> compress(Bytes plain, int level);

/// Throws std::runtime_error where `packed` is damaged, or holds more than `most_bytes`.
std::vector<std::uint8_t> decompress(Bytes packed, std::size_t most_bytes);

} // namespace raywire
