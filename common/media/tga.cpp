#include "common/media/tga.hpp"

#include "common/media/image_bytes.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr std::size_t tga_header_bytes = 18;

struct TgaHeader {
    explicit TgaHeader(const ImageBytes& file)
        : id_bytes(file.u8(0)), map_type(file.u8(1)), type(file.u8(2)), map_first(file.u16(3)),
          map_length(file.u16(5)), map_bits(file.u8(7)), width(file.u16(12)), height(file.u16(14)),
          bits(file.u8(16)), descriptor(file.u8(17)) {}

    std::size_t id_bytes;
    int map_type;
    int type; ///< 1 for indices, 2 for colours and 3 for greys; 8 more with run-length encoding.
    std::size_t map_first;
    std::size_t map_length;
    std::size_t map_bits;
    std::size_t width;
    std::size_t height;
    std::size_t bits;
    unsigned descriptor;

    bool is_run_length() const { return type > 8; }
    int kind() const { return type - (is_run_length() ? 8 : 0); }
    bool is_indexed() const { return kind() == 1; }
};

bool is_tga_depth(std::size_t bits) {
    return bits == 8 || bits == 15 || bits == 16 || bits == 24 || bits == 32;
}

} // namespace

bool looks_like_tga(std::span<const std::uint8_t> file) {
    if (file.size() < tga_header_bytes) {
        return false;
    }
    const TgaHeader header{ImageBytes(file)};
    return header.map_type <= 1 && header.kind() >= 1 && header.kind() <= 3 &&
           is_tga_depth(header.bits) && header.width > 0 && header.height > 0 &&
           (!header.is_indexed() || (header.map_type == 1 && is_tga_depth(header.map_bits)));
}

std::vector<std::uint8_t> plain_tga(std::span<const std::uint8_t> bytes) {
    const ImageBytes file(bytes);
    const TgaHeader header(file);
    const std::size_t entry_bytes = (header.map_bits + 7) / 8;
    const std::size_t map_at = tga_header_bytes + header.id_bytes;
    const auto map = file.part(map_at, header.map_type == 1 ? header.map_length * entry_bytes : 0);
    const auto pixels = file.from(map_at + map.size());
    // stb would leave the rest of a row that is cut short as it found it.
    if (!header.is_run_length() &&
        pixels.size() < header.width * header.height * ((header.bits + 7) / 8)) {
        refuse_cut_image();
    }

    std::vector<std::uint8_t> plain(bytes.begin(), bytes.begin() + tga_header_bytes);
    const std::size_t entries =
        header.is_indexed() ? std::min<std::size_t>(header.map_first + header.map_length, 0xFFFF)
                            : 0;
    plain[0] = plain[3] = plain[4] = 0;
    plain[1] = header.is_indexed() ? 1 : 0;
    plain[5] = static_cast<std::uint8_t>(entries);
    plain[6] = static_cast<std::uint8_t>(entries >> 8);
    if (header.is_indexed()) {
        plain.resize(tga_header_bytes + header.map_first * entry_bytes);
        plain.insert(plain.end(), map.begin(), map.end());
        plain.resize(tga_header_bytes + entries * entry_bytes);
    }
    plain.insert(plain.end(), pixels.begin(), pixels.end());
    return plain;
}

Orientation tga_orientation(std::span<const std::uint8_t> file) {
    constexpr unsigned from_the_right = 0x10;
    return {.mirror_columns = (TgaHeader(ImageBytes(file)).descriptor & from_the_right) != 0};
}

} // namespace raywire
