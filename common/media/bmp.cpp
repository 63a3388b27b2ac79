#include "common/media/bmp.hpp"

#include "common/media/bmp_rle.hpp"
#include "common/media/image.hpp"
#include "common/media/image_bytes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <optional>
#include <stdexcept>

namespace raywire {
namespace {

constexpr std::size_t file_header_bytes = 14;
constexpr std::uint32_t core_header_bytes = 12;
constexpr std::uint32_t info_header_bytes = 40;
constexpr std::uint32_t os2_header_bytes = 64;
constexpr std::uint32_t v4_header_bytes = 108;

enum class Compression : std::uint8_t { none, rle8, rle4, masks, jpeg, png, alpha_masks };

/// Of red, green, blue and alpha.
using ChannelMasks = std::array<std::uint32_t, 4>;
constexpr ChannelMasks byte_masks{0xFF0000, 0xFF00, 0xFF, 0xFF000000};

struct BmpHeader {
    std::size_t width = 0;
    std::size_t rows = 0;
    bool top_down = false;
    std::size_t bits = 0;
    bool run_length = false;
    bool wraps_file = false;
    std::optional<ChannelMasks> masks;
    std::size_t palette_at = 0;
    std::size_t palette_entry_bytes = 4;
    std::size_t pixels_at = 0;

    std::size_t stride() const { return (width * bits + 31) / 32 * 4; }
};

[[noreturn]] void refuse_bmp(std::string_view what) {
    throw std::runtime_error(
        fmt::format("the BMP is damaged or very unusual ({}); save it again as a PNG", what));
}

void read_compression(const ImageBytes& file, std::size_t info_at, BmpHeader& header) {
    const std::uint32_t size = file.u32(info_at);
    const std::uint32_t number = size >= 20 ? file.u32(info_at + 16) : 0;
    const auto is = [number](Compression kind) { return number == static_cast<unsigned>(kind); };
    const std::size_t bits = header.bits;
    // OS/2 gives 3 and 4 other meanings, which the depth tells apart.
    if ((is(Compression::masks) && bits == 1) || (is(Compression::rle8) && bits == 8) ||
        (is(Compression::rle4) && bits == 4) ||
        (is(Compression::jpeg) && bits == 24 && size <= os2_header_bytes &&
         !is_jpeg(file.from(header.pixels_at)))) {
        header.run_length = true;
    } else if (is(Compression::jpeg) || is(Compression::png)) {
        header.wraps_file = true;
    } else if ((is(Compression::masks) || is(Compression::alpha_masks)) &&
               (bits == 16 || bits == 32)) {
        // They follow the first 40 bytes, whether the header counts them or not.
        const std::size_t at = info_at + info_header_bytes;
        const bool has_alpha = is(Compression::alpha_masks) || size >= info_header_bytes + 16;
        header.masks = {file.u32(at), file.u32(at + 4), file.u32(at + 8),
                        has_alpha ? file.u32(at + 12) : 0};
    } else if (!is(Compression::none) ||
               !(bits == 24 || (std::has_single_bit(bits) && bits <= 64))) {
        refuse_bmp(fmt::format("it has compression {} at {} bits a pixel", number, bits));
    }
}

BmpHeader read_bmp_header(const ImageBytes& file) {
    // OS/2 can list several pictures in one file, each behind a header of the list.
    const std::size_t start = has_magic(file.from(0), "BA") ? file_header_bytes : 0;
    const std::size_t info_at = start + file_header_bytes;
    const std::uint32_t size = file.u32(info_at);
    const bool is_core = size == core_header_bytes;
    if (size < core_header_bytes || size > 1024) {
        refuse_bmp(fmt::format("its header has {} bytes", size));
    }
    const auto side = [&](std::size_t index) -> std::int64_t {
        return is_core ? file.u16(info_at + 4 + 2 * index)
                       : static_cast<std::int32_t>(file.u32(info_at + 4 + 4 * index));
    };
    check_image_size(side(0), std::abs(side(1)));
    BmpHeader header{.width = static_cast<std::size_t>(side(0)),
                     .rows = static_cast<std::size_t>(std::abs(side(1))),
                     .top_down = side(1) < 0,
                     .bits = file.u16(info_at + (is_core ? 10 : 14)),
                     .palette_at = info_at + size,
                     .palette_entry_bytes = is_core ? 3U : 4U,
                     .pixels_at = file.u32(start + 10)};
    if (header.pixels_at < header.palette_at) {
        refuse_bmp("its pixels start inside its header");
    }
    read_compression(file, info_at, header);
    return header;
}

/// The file for stb, with a version 4 header and then the palette and the rows.
class PlainBmp {
public:
    PlainBmp(const BmpHeader& source, std::uint32_t bits,
             const std::optional<ChannelMasks>& masks = std::nullopt)
        : bytes_{'B', 'M'} {
        const std::uint32_t pixels_at =
            file_header_bytes + v4_header_bytes + (bits == 8 ? 4 * 256 : 0);
        const auto rows = static_cast<std::int32_t>(source.rows);
        add_words({0, 0, pixels_at, v4_header_bytes, static_cast<std::uint32_t>(source.width),
                   static_cast<std::uint32_t>(source.top_down ? -rows : rows), 1 | bits << 16,
                   static_cast<std::uint32_t>(masks ? Compression::masks : Compression::none), 0, 0,
                   0, 0, 0});
        for (const std::uint32_t mask : masks.value_or(ChannelMasks{})) {
            add_words({mask});
        }
        bytes_.resize(file_header_bytes + v4_header_bytes);
    }

    /// Pads it to whole words, as rows and a palette's entries are.
    void add(std::span<const std::uint8_t> row) {
        bytes_.insert(bytes_.end(), row.begin(), row.end());
        bytes_.resize(bytes_.size() + (4 - row.size() % 4) % 4);
    }

    std::vector<std::uint8_t> take() { return std::move(bytes_); }

private:
    void add_words(std::initializer_list<std::uint32_t> words) {
        for (const std::uint32_t word : words) {
            for (int shift = 0; shift < 32; shift += 8) {
                bytes_.push_back(static_cast<std::uint8_t>(word >> shift));
            }
        }
    }

    std::vector<std::uint8_t> bytes_;
};

/// The header's count of colours is often wrong, so this takes all that there is room for. Those
/// that are missing are black.
void add_palette(const ImageBytes& file, const BmpHeader& header, PlainBmp& plain) {
    const std::size_t count = (header.pixels_at - header.palette_at) / header.palette_entry_bytes;
    if (count == 0) {
        refuse_bmp("it has no palette");
    }
    constexpr std::array<std::uint8_t, 3> black{};
    for (std::size_t index = 0; index < 256; ++index) {
        plain.add(index < count
                      ? file.part(header.palette_at + index * header.palette_entry_bytes, 3)
                      : black);
    }
}

/// Scales the bits under `mask` to a byte.
std::uint8_t channel_of(std::uint32_t pixel, std::uint32_t mask, std::uint8_t fallback) {
    return mask == 0
               ? fallback
               : static_cast<std::uint8_t>((std::uint64_t{pixel & mask} * 255 + mask / 2) / mask);
}

/// A 64-bit pixel holds linear light, where 8192 is full.
std::uint8_t channel_of_linear(std::uint16_t word, bool is_alpha) {
    const float value =
        std::clamp(static_cast<float>(static_cast<std::int16_t>(word)) / 8192, 0.0F, 1.0F);
    const float srgb =
        value <= 0.0031308F ? 12.92F * value : 1.055F * std::pow(value, 1 / 2.4F) - 0.055F;
    return static_cast<std::uint8_t>(std::lround(255 * (is_alpha ? value : srgb)));
}

/// stb takes channels of 1 to 8 bits that lie together.
bool suits_stb(const ChannelMasks& masks) {
    return masks[0] != 0 && masks[1] != 0 && masks[2] != 0 &&
           std::ranges::all_of(masks, [](std::uint32_t mask) {
               return mask == 0 || (std::popcount(mask) <= 8 &&
                                    std::has_single_bit((mask >> std::countr_zero(mask)) + 1));
           });
}

/// A row with a byte for each index, or for each of blue, green, red and alpha.
std::vector<std::uint8_t> row_of_bytes(const ImageBytes& row, const BmpHeader& header) {
    std::vector<std::uint8_t> bytes;
    for (std::size_t bit = 0; bit < header.width * header.bits; bit += header.bits) {
        const std::size_t at = bit / 8;
        if (header.masks) {
            const std::uint32_t pixel = header.bits == 16 ? row.u16(at) : row.u32(at);
            const auto& [red, green, blue, alpha] = *header.masks;
            bytes.insert(bytes.end(), {channel_of(pixel, blue, 0), channel_of(pixel, green, 0),
                                       channel_of(pixel, red, 0), channel_of(pixel, alpha, 255)});
        } else if (header.bits == 64) {
            for (std::size_t channel = 0; channel < 4; ++channel) {
                bytes.push_back(channel_of_linear(row.u16(at + 2 * channel), channel == 3));
            }
        } else {
            const unsigned shifted = row.u8(at) >> (8 - header.bits - bit % 8);
            bytes.push_back(static_cast<std::uint8_t>(shifted & ((1U << header.bits) - 1)));
        }
    }
    return bytes;
}

} // namespace

bool is_bmp(std::span<const std::uint8_t> file) {
    return has_magic(file, "BM") ||
           (has_magic(file, "BA") && has_magic(file, "BM", file_header_bytes));
}

std::vector<std::uint8_t> plain_bmp(std::span<const std::uint8_t> bytes) {
    const ImageBytes file(bytes);
    const BmpHeader header = read_bmp_header(file);
    const auto pixels = file.from(header.pixels_at);
    if (header.wraps_file) {
        if (!has_magic(pixels, "\x89PNG") && !is_jpeg(pixels)) {
            refuse_bmp("it lacks the PNG or JPEG that it announces");
        }
        return {pixels.begin(), pixels.end()};
    }

    const bool widens = header.bits == 64 || (header.masks && !suits_stb(*header.masks));
    const auto bits = static_cast<std::uint32_t>(std::max<std::size_t>(header.bits, 8));
    PlainBmp plain =
        widens ? PlainBmp(header, 32, byte_masks) : PlainBmp(header, bits, header.masks);
    if (bits == 8) {
        add_palette(file, header, plain);
    }
    if (header.run_length) {
        const auto expand = header.bits == 1 ? expand_bmp_fax : expand_bmp_runs;
        const auto expanded = expand(pixels, {header.width, header.rows, header.bits});
        const std::size_t length = expanded.size() / header.rows;
        for (std::size_t row = 0; row < header.rows; ++row) {
            plain.add(std::span(expanded).subspan(row * length, length));
        }
        return plain.take();
    }
    for (std::size_t number = 0; number < header.rows; ++number) {
        // The last row may lack its padding.
        const auto row =
            ImageBytes(pixels).part(number * header.stride(), (header.width * header.bits + 7) / 8);
        if (widens || header.bits < 8) {
            plain.add(row_of_bytes(ImageBytes(row), header));
        } else {
            plain.add(row);
        }
    }
    return plain.take();
}

} // namespace raywire
