#include "common/net/compression.hpp"

#include <fmt/core.h>
#include <zstd.h>

#include <stdexcept>

namespace raywire {

std::vector<std::uint8_t> compress(Bytes plain, int level) {
    std::vector<std::uint8_t> packed(ZSTD_compressBound(plain.size()));
    const std::size_t size =
        ZSTD_compress(packed.data(), packed.size(), plain.data(), plain.size(), level);
    if (ZSTD_isError(size) != 0) {
        throw std::runtime_error(
            fmt::format("cannot compress the map: {}", ZSTD_getErrorName(size)));
    }
    packed.resize(size);
    packed.shrink_to_fit();
    return packed;
}

std::vector<std::uint8_t> decompress(Bytes packed, std::size_t most_bytes) {
    // The codes for an error and for an unknown size are past the limit too.
    const auto size = ZSTD_getFrameContentSize(packed.data(), packed.size());
    if (size > most_bytes) {
        throw std::runtime_error("it is damaged or too large");
    }
    std::vector<std::uint8_t> plain(size);
    if (ZSTD_decompress(plain.data(), plain.size(), packed.data(), packed.size()) != size) {
        throw std::runtime_error("it is damaged");
    }
    return plain;
}

} // namespace raywire
