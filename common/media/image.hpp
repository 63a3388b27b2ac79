// RGBA images in memory: decoding PNG, JPEG, BMP and TGA, resizing, and encoding.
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

/// Whether pure black is a colour key, in an image that is otherwise opaque.
enum class Black : std::uint8_t { opaque, transparent };

/// The picture, upright. Throws std::runtime_error with the cause, such as "the image is cut
/// short", where the file is damaged, too large or of another format. The caller adds the file's
/// name.
Image decode_image(std::span<const std::uint8_t> file, Black black = Black::opaque);

bool is_jpeg(std::span<const std::uint8_t> file);
/// Whether it is of the kinds that need nothing in front of stb_image. Throws as `decode_image`.
bool is_upright_png_or_jpeg(std::span<const std::uint8_t> file);

bool is_opaque(const Image& image);

/// Whether a sprite's alpha test would cut away most of what it shows, as of smoke or glass.
bool is_faint(const Image& image);
/// With its alpha scaled up, so that its typical texel is opaque.
Image made_solid(Image image);

/// The rectangle lies within `image`.
Image cropped(const Image& image, int left, int top, int width, int height);

/// Shrinks with a box filter, weighted by alpha, and enlarges by nearest neighbour.
Image resized(const Image& image, int width, int height);

/// `resized`, where a side is longer than `max_side`.
Image no_larger_than(const Image& image, int max_side);

/// An opaque image gets no alpha channel.
std::vector<std::uint8_t> encode_png(const Image& image);
std::vector<std::uint8_t> encode_jpeg(const Image& image);

} // namespace raywire
