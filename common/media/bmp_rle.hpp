// Undoes a BMP's run-length encoding: RLE4, RLE8, and OS/2's RLE24 and Huffman 1D.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace raywire {

struct BmpShape {
    std::size_t width = 0;
    std::size_t rows = 0;
    std::size_t bits = 0; ///< 4, 8 or 24; 1 for a fax.
};

/// Rows without padding, of a byte for each index or three for each colour. What the runs skip is
/// zero, and what they draw past an edge is dropped. Throws std::runtime_error where they stop
/// early.
std::vector<std::uint8_t> expand_bmp_runs(std::span<const std::uint8_t> runs, BmpShape shape);

/// The same for Huffman 1D, which is the coding of a Group 3 fax.
std::vector<std::uint8_t> expand_bmp_fax(std::span<const std::uint8_t> runs, BmpShape shape);

} // namespace raywire
