#include "common/media/image.hpp"

#include <algorithm>
#include <array>

namespace raywire {
namespace {

constexpr int least_sprite_alpha = 115; ///< As in shaders/sprites/sprite.frag.

/// The source texels [first, last) under one texel of the result, along one axis.
struct Footprint {
    int first;
    int last;
};

Footprint footprint(int index, int from, int to) {
    if (to >= from) {
        const int nearest = (2 * index + 1) * from / (2 * to);
        return {nearest, nearest + 1};
    }
    return {index * from / to, (index + 1) * from / to};
}

Rgba average(const Image& image, Footprint columns, Footprint rows) {
    std::array<std::uint64_t, 3> colour{};
    std::uint64_t weights = 0;
    std::uint64_t alpha = 0;
    for (int row = rows.first; row < rows.last; ++row) {
        for (int column = columns.first; column < columns.last; ++column) {
            const Rgba texel = image.at(column, row);
            // Transparent texels count a little, so that a wholly transparent area keeps its
            // colour.
            const std::uint64_t weight = 1 + 256 * texel.a;
            colour[0] += weight * texel.r;
            colour[1] += weight * texel.g;
            colour[2] += weight * texel.b;
            weights += weight;
            alpha += texel.a;
        }
    }
    const auto mean = [](std::uint64_t sum, std::uint64_t count) {
        return static_cast<std::uint8_t>((sum + count / 2) / count);
    };
    return {mean(colour[0], weights), mean(colour[1], weights), mean(colour[2], weights),
            mean(alpha, (rows.last - rows.first) * (columns.last - columns.first))};
}

} // namespace

Image Image::filled(int width, int height, Rgba colour) {
    return {width, height, std::vector<Rgba>(width * height, colour)};
}

bool is_opaque(const Image& image) {
    return std::ranges::all_of(image.pixels, [](Rgba pixel) { return pixel.a == 255; });
}

bool is_faint(const Image& image) {
    std::int64_t lost_less_kept = 0;
    for (const Rgba pixel : image.pixels) {
        lost_less_kept += pixel.a < least_sprite_alpha ? pixel.a : -pixel.a;
    }
    return lost_less_kept > 0;
}

Image made_solid(Image image) {
    // The mean alpha, weighted by itself, so that the clear background does not count.
    std::uint64_t sum = 0;
    std::uint64_t squares = 0;
    for (const Rgba pixel : image.pixels) {
        sum += pixel.a;
        squares += pixel.a * pixel.a;
    }
    for (Rgba& pixel : image.pixels) {
        const std::uint64_t alpha = pixel.a == 0 ? 0 : 255 * sum * pixel.a / squares;
        pixel.a = static_cast<std::uint8_t>(std::min<std::uint64_t>(alpha, 255));
    }
    return image;
}

Image no_larger_than(const Image& image, int max_side) {
    return resized(image, std::min(image.width, max_side), std::min(image.height, max_side));
}

Image cropped(const Image& image, int left, int top, int width, int height) {
    Image part = Image::filled(width, height);
    for (int row = 0; row < height; ++row) {
        std::copy_n(&image.at(left, top + row), width, &part.at(0, row));
    }
    return part;
}

Image resized(const Image& image, int width, int height) {
    if (width == image.width && height == image.height) {
        return image;
    }
    Image result = Image::filled(width, height);
    for (int row = 0; row < height; ++row) {
        const Footprint rows = footprint(row, image.height, height);
        for (int column = 0; column < width; ++column) {
            result.at(column, row) = average(image, footprint(column, image.width, width), rows);
        }
    }
    return result;
}

} // namespace raywire
