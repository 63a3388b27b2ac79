#include "common/media/orientation.hpp"

#include "common/media/image_bytes.hpp"

#include <array>

namespace raywire {
namespace {

constexpr std::uint16_t orientation_tag = 0x0112;
constexpr std::uint16_t long_type = 4;

/// EXIF's 1 to 8.
constexpr std::array<Orientation, 8> numbered_orientations{{{false, false, false},
                                                            {false, true, false},
                                                            {false, true, true},
                                                            {false, false, true},
                                                            {true, false, false},
                                                            {true, true, false},
                                                            {true, true, true},
                                                            {true, false, true}}};

} // namespace

Orientation exif_orientation(std::span<const std::uint8_t> tiff) {
    constexpr std::size_t entry_bytes = 12; // A tag, a type, a count and a value.
    const ImageBytes data(tiff, has_magic(tiff, "MM") ? ByteOrder::big : ByteOrder::little);
    if (data.size() < 8 || data.u16(2) != 42 || data.u32(4) > data.size() - 2) {
        return {};
    }
    const std::size_t first = std::size_t{data.u32(4)} + 2;
    const std::size_t end = first + data.u16(first - 2) * entry_bytes;
    for (std::size_t at = first; at < end && at + entry_bytes <= data.size(); at += entry_bytes) {
        const std::uint32_t value =
            data.u16(at + 2) == long_type ? data.u32(at + 8) : data.u16(at + 8);
        if (data.u16(at) == orientation_tag && value >= 1 &&
            value <= numbered_orientations.size()) {
            return numbered_orientations.at(value - 1);
        }
    }
    return {};
}

Image upright(Image stored, Orientation orientation) {
    if (orientation == Orientation{}) {
        return stored;
    }
    Image result = orientation.transpose ? Image::filled(stored.height, stored.width)
                                         : Image::filled(stored.width, stored.height);
    for (int row = 0; row < result.height; ++row) {
        const int down = orientation.mirror_rows ? result.height - 1 - row : row;
        for (int column = 0; column < result.width; ++column) {
            const int across = orientation.mirror_columns ? result.width - 1 - column : column;
            result.at(column, row) =
                orientation.transpose ? stored.at(down, across) : stored.at(across, down);
        }
    }
    return result;
}

} // namespace raywire
