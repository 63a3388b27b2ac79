#include "common/media/bmp_rle.hpp"

#include "common/media/image_bytes.hpp"

#include <algorithm>

namespace raywire {
namespace {

/// What follows a count of zero. Any other number counts literal pixels.
constexpr std::uint8_t end_of_row = 0;
constexpr std::uint8_t end_of_picture = 1;
constexpr std::uint8_t jump = 2;

} // namespace

std::vector<std::uint8_t> expand_bmp_runs(std::span<const std::uint8_t> runs, BmpShape shape) {
    const ImageBytes file(runs);
    const std::size_t pixel_bytes = (shape.bits + 7) / 8;
    std::vector<std::uint8_t> pixels(shape.width * shape.rows * pixel_bytes);
    std::size_t column = 0;
    std::size_t row = 0;
    // `source` is repeated for as long as it takes.
    const auto draw = [&](std::span<const std::uint8_t> source, std::size_t count) {
        const std::size_t first = (row * shape.width + column) * pixel_bytes;
        const std::size_t shown = std::min(count, shape.width - std::min(column, shape.width));
        for (std::size_t index = 0; index < shown * pixel_bytes; ++index) {
            pixels[first + index] = static_cast<std::uint8_t>(
                shape.bits == 4 ? source[index / 2 % source.size()] >> (index % 2 == 0 ? 4 : 0) & 15
                                : source[index % source.size()]);
        }
        column += count;
    };

    // Some writers leave out the marks after the last pixel.
    for (std::size_t at = 0; row + (column >= shape.width ? 1 : 0) < shape.rows;) {
        if (const std::size_t count = file.u8(at++); count > 0) {
            draw(file.part(at, pixel_bytes), count);
            at += pixel_bytes;
        } else if (const std::size_t code = file.u8(at++); code == end_of_picture) {
            break;
        } else if (code == end_of_row) {
            column = 0;
            ++row;
        } else if (code == jump) {
            column += file.u8(at++);
            row += file.u8(at++);
        } else {
            const std::size_t length = (code * shape.bits + 7) / 8;
            draw(file.part(at, length), code);
            at += length + length % 2;
        }
    }
    return pixels;
}

} // namespace raywire
