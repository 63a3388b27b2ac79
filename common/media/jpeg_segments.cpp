#include "common/media/jpeg_segments.hpp"

#include "common/media/image_bytes.hpp"

#include <numeric>
#include <optional>
#include <stdexcept>

namespace raywire {
namespace {

constexpr std::uint8_t marker_start = 0xFF;
constexpr std::uint8_t huffman_tables = 0xC4;
constexpr std::uint8_t first_restart = 0xD0;
constexpr std::uint8_t start_of_image = 0xD8;
constexpr std::uint8_t end_of_image = 0xD9;
constexpr std::uint8_t start_of_scan = 0xDA;
constexpr std::uint8_t arithmetic_frame = 0xC9;
constexpr std::uint8_t exif_segment = 0xE1;
constexpr std::string_view exif_magic("Exif\0\0", 6);
constexpr int max_scans = 64;

/// Each table is a byte that names it, the number of codes of each of 16 lengths, and the codes.
bool are_sound_tables(std::span<const std::uint8_t> tables) {
    constexpr std::size_t header = 17;
    while (tables.size() >= header) {
        const auto codes =
            std::accumulate(tables.begin() + 1, tables.begin() + header, std::size_t{0});
        if (codes > 256 || header + codes > tables.size()) {
            return false;
        }
        tables = tables.subspan(header + codes);
    }
    return tables.empty();
}

/// The other codes are fill bytes, a stuffed data byte, or markers with no payload.
bool starts_segment(std::uint8_t code) {
    return code != 0 && code != marker_start && (code < first_restart || code > start_of_image);
}

} // namespace

Orientation check_jpeg_segments(std::span<const std::uint8_t> file) {
    std::optional<Orientation> orientation;
    int scans = 0;
    while (file.size() >= 2 && (file[0] != marker_start || file[1] != end_of_image)) {
        const std::uint8_t code = file[1];
        if (file[0] != marker_start || !starts_segment(code)) {
            file = file.subspan(1);
            continue;
        }
        const std::size_t end = file.size() < 4 ? 4 : 2 + (file[2] << 8 | file[3]);
        if (end > file.size()) {
            refuse_cut_image();
        }
        scans += code == start_of_scan ? 1 : 0;
        if (end < 4 || scans > max_scans ||
            (code == huffman_tables && !are_sound_tables(file.subspan(4, end - 4)))) {
            throw std::runtime_error("the image is damaged (a segment of the JPEG makes no sense)");
        }
        if (scans == 0 && (code == arithmetic_frame || code == arithmetic_frame + 1)) {
            throw std::runtime_error(
                "the JPEG has arithmetic coding, which few programs read; save it again without");
        }
        if (code == exif_segment && !orientation && has_magic(file.first(end), exif_magic, 4)) {
            orientation = exif_orientation(file.first(end).subspan(4 + exif_magic.size()));
        }
        file = file.subspan(end);
    }
    return orientation.value_or(Orientation{});
}

} // namespace raywire
