// RGBA images in memory: decoding PNG, JPEG and BMP, resizing, and encoding PNG.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace raywire {

inline constexpr int max_image_side = 8192;
inline constexpr int max_image_pixels = 8192 * 4096;

struct Rgba {
    std::uint8_t r = 0;
    std::uint8_t g = 0;
    std::uint8_t b = 0;
    std::uint8_t a = 255; ///< Not premultiplied.
    bool operator==(const Rgba&) const = default;
};
static_assert(sizeof(Rgba) == 4);

struct Image {
    int width = 0;
    int height = 0;
    std::vector<Rgba> pixels; ///< Row by row, from the top.

    static Image filled(int width, int height, Rgba colour = {});
    Rgba& at(int column, int row) { return pixels[row * width + column]; }
    const Rgba& at(int column, int row) const { return pixels[row * width + column]; }
    bool operator==(const Image&) const = default;
};

/// Whether pure black is a colour key, in a file that has no alpha channel.
enum class Black : std::uint8_t { opaque, transparent };

/// Throws std::runtime_error with the cause, such as "the image is cut short", where the file is
/// damaged, too large or of another format. The caller adds the file's name.
Image decode_image(std::span<const std::uint8_t> file, Black black = Black::opaque);

/// Shrinks with a box filter, weighted by alpha, and enlarges by nearest neighbour.
Image resized(const Image& image, int width, int height);

std::vector<std::uint8_t> encode_png(const Image& image);

} // namespace raywire
