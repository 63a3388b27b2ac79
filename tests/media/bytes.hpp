// Builds the bytes of a file, field by field.
#pragma once

#include <cstdint>
#include <vector>

namespace raywire {

using Bytes = std::vector<std::uint8_t>;

inline Bytes operator+(Bytes first, const Bytes& second) {
    for (const std::uint8_t byte : second) {
        first.push_back(byte);
    }
    return first;
}

/// Each number in `size` bytes, the lowest first.
inline Bytes little_endian(int size, const std::vector<std::int64_t>& numbers) {
    Bytes bytes;
    for (const std::int64_t number : numbers) {
        for (int index = 0; index < size; ++index) {
            bytes.push_back(static_cast<std::uint8_t>(number >> (8 * index)));
        }
    }
    return bytes;
}

} // namespace raywire
