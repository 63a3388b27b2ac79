// BMP, TGA and EXIF files, written here as their specifications lay them out.
#include "common/media/image.hpp"
#include "tests/media/bytes.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/error_of.hpp"

namespace raywire {
namespace {

constexpr Rgba red{255, 0, 0};
constexpr Rgba green{0, 255, 0};
constexpr Rgba blue{0, 0, 255};

/// What every file below holds.
const Image flag{3, 2, {red, red, green, blue, green, red}};

struct Bmp {
    int header_bytes = 40;
    int bits = 24;
    int compression = 0;
    Bytes masks;
    Bytes after_header; ///< The palette, or a gap.
    Bytes pixels;
    int height = 2;

    Bytes file() const {
        Bytes header = little_endian(4, {header_bytes}) +
                       little_endian(header_bytes == 12 ? 2 : 4, {3, height}) +
                       little_endian(2, {1, bits}) + little_endian(4, {compression, 0, 0, 0, 0, 0});
        header.resize(std::min(header_bytes, 40));
        header = header + masks;
        header.resize(std::max<std::size_t>(header.size(), header_bytes));
        return Bytes{'B', 'M'} +
               little_endian(4, {0, 0, 14 + std::ssize(header) + std::ssize(after_header)}) +
               header + after_header + pixels;
    }
};

const Bytes palette = little_endian(4, {0xFF0000, 0xFF00, 0xFF});
const Bytes index_rows{2, 1, 0, 0, 0, 0, 1};
const Bytes bottom_row = little_endian(3, {0xFF, 0xFF00, 0xFF0000});
const Bytes top_row = little_endian(3, {0xFF0000, 0xFF0000, 0xFF00});

Bmp with_masks(int header_bytes, int bits, const std::vector<std::int64_t>& masks,
               int compression = 3) {
    const std::int64_t alpha = masks.size() > 3 ? masks[3] : 0;
    const auto [r, g, b] = std::tuple(masks[0] | alpha, masks[1] | alpha, masks[2] | alpha);
    return {header_bytes,
            bits,
            compression,
            little_endian(4, masks),
            {},
            little_endian(bits / 8, {b, g, r}) + Bytes(bits == 16 ? 2 : 0) +
                little_endian(bits / 8, {r, r, g})};
}

std::vector<std::pair<std::string, Bmp>> bmp_layouts() {
    const Bytes rows = bottom_row + Bytes(3) + top_row;
    const auto linear = [](int channel) {
        return std::int64_t{8192} << (16 * channel) | std::int64_t{8192} << 48;
    };
    return {
        {"plain", {.pixels = rows}},
        {"top-down", {.pixels = top_row + Bytes(3) + bottom_row, .height = -2}},
        {"a gap before the pixels", {.after_header = Bytes(10), .pixels = rows}},
        {"version 5", {.header_bytes = 124, .pixels = rows}},
        {"OS/2 1", {12, 8, 0, {}, little_endian(3, {0xFF0000, 0xFF00, 0xFF}), index_rows}},
        {"OS/2 2", {64, 8, 0, {}, palette, index_rows}},
        {"OS/2 2, short", {16, 8, 0, {}, palette, index_rows}},
        {"an overlong palette", {40, 8, 0, {}, palette + Bytes(1200), index_rows}},
        {"2 bits", {40, 2, 0, {}, palette, {0b10010000, 0, 0, 0, 0b00000100}}},
        {"4 bits", {40, 4, 0, {}, palette, {0x21, 0x00, 0, 0, 0x00, 0x10}}},
        {"RLE8", {40, 8, 1, {}, palette, {0, 3, 2, 1, 0, 0, 0, 0, 2, 0, 1, 1}}},
        {"RLE8 that jumps", {40, 8, 1, {}, palette, {1, 2, 1, 1, 0, 2, 0, 1, 1, 1}}},
        {"RLE4 past the edge", {40, 4, 2, {}, palette, {2, 0x21, 9, 0, 0, 0, 0, 3, 0x00, 0x10}}},
        {"RLE24",
         {64,
          24,
          4,
          {},
          {},
          Bytes{0, 3} + bottom_row + Bytes{0, 0, 0, 2, 0, 0, 255, 1, 0, 255, 0}}},
        {"565", with_masks(40, 16, {0xF800, 0x7E0, 0x1F})},
        {"565 in 52 bytes", with_masks(52, 16, {0xF800, 0x7E0, 0x1F})},
        {"RGBA in 56 bytes", with_masks(56, 32, {0xFF000000, 0xFF0000, 0xFF00, 0xFF})},
        {"alpha masks", with_masks(40, 16, {0xF00, 0xF0, 0xF, 0xF000}, 6)},
        {"10 bits a channel", with_masks(108, 32, {0x3FF00000, 0xFFC00, 0x3FF, 0xC0000000})},
        {"an alpha of zero",
         {.bits = 32,
          .pixels = little_endian(4, {0xFF, 0xFF00, 0xFF0000, 0xFF0000, 0xFF0000, 0xFF00})}},
        {"64 bits",
         {.bits = 64,
          .pixels = little_endian(
              8, {linear(0), linear(1), linear(2), linear(2), linear(2), linear(1)})}},
        {"a PNG inside", {124, 0, 5, {}, {}, encode_png(flag)}},
    };
}

Bytes tga(std::uint8_t type, std::uint8_t bits, std::uint8_t descriptor, const Bytes& pixels,
          int first_colour = -1) {
    const bool has_map = first_colour >= 0;
    return Bytes{2, has_map ? std::uint8_t{1} : std::uint8_t{0}, type} +
           little_endian(2, {has_map ? first_colour : 0, has_map ? 3 : 0}) +
           little_endian(1, {has_map ? 24 : 0}) + little_endian(2, {0, 0, 3, 2}) +
           Bytes{bits, descriptor, 'i', 'd'} +
           (has_map ? little_endian(3, {0xFF0000, 0xFF00, 0xFF}) : Bytes()) + pixels;
}

std::vector<std::pair<std::string, Bytes>> tga_layouts() {
    return {
        {"from the bottom", tga(2, 24, 0, bottom_row + top_row)},
        {"from the top", tga(2, 24, 0x20, top_row + bottom_row)},
        {"from the right", tga(1, 8, 0x30, {1, 0, 0, 0, 1, 2}, 0)},
        {"an unused colour map", tga(2, 24, 0, bottom_row + top_row, 0)},
        {"a colour map from 5", tga(1, 8, 0, {7, 6, 5, 5, 5, 6}, 5)},
        {"runs across rows", tga(9, 8, 0, {1, 2, 1, 0x82, 0, 0, 1}, 0)},
        {"16 bits", tga(2, 16, 0, little_endian(2, {0x1F, 0x3E0, 0x7C00, 0x7C00, 0x7C00, 0x3E0}))},
        {"an alpha of zero",
         tga(2, 32, 0, little_endian(4, {0xFF, 0xFF00, 0xFF0000, 0xFF0000, 0xFF0000, 0xFF00}))},
    };
}

void check_reads_as_flag_unless_cut(const Bytes& file) {
    CHECK(decode_image(file) == flag);
    for (std::size_t size = 0; size < file.size(); ++size) {
        CAPTURE(size, file.size());
        CHECK_THROWS_AS(decode_image(std::span(file).first(size)), std::runtime_error);
    }
}

/// A JPEG of `flag`, in blocks of 16 pixels, with this TIFF structure for its EXIF data.
Bytes jpeg_with_exif(const Bytes& tiff) {
    const Bytes plain = encode_jpeg(resized(flag, 48, 32));
    return Bytes{0xFF, 0xD8, 0xFF, 0xE1, 0, static_cast<std::uint8_t>(8 + tiff.size()),
                 'E',  'x',  'i',  'f',  0, 0} +
           tiff + Bytes(plain.begin() + 2, plain.end());
}

/// A letter for each block, with a slash after each row.
std::string blocks_of(const Image& image) {
    std::string letters;
    for (int row = 8; row < image.height; row += 16) {
        for (int column = 8; column < image.width; column += 16) {
            const Rgba pixel = image.at(column, row);
            letters += pixel.r > 200 ? "r" : pixel.g > 200 ? "g" : "b";
        }
        letters += '/';
    }
    return letters;
}

} // namespace

TEST_CASE("every layout of a BMP gives the same picture, and is refused where it is cut") {
    for (const auto& [layout, bmp] : bmp_layouts()) {
        CAPTURE(layout);
        check_reads_as_flag_unless_cut(bmp.file());
    }
}

TEST_CASE("every layout of a TGA gives the same picture, and is refused where it is cut") {
    for (const auto& [layout, file] : tga_layouts()) {
        CAPTURE(layout);
        check_reads_as_flag_unless_cut(file);
    }
}

TEST_CASE("a BMP keeps its alpha, and an index past its palette is black") {
    Bmp clear = with_masks(56, 32, {0xFF0000, 0xFF00, 0xFF, 0xFF000000});
    clear.pixels.at(3) = 40;
    CHECK(decode_image(clear.file()).at(0, 1) == Rgba{0, 0, 255, 40});
    CHECK(decode_image(Bmp{40, 8, 0, {}, palette, Bytes(8, 200)}.file()).at(0, 0) == Rgba{});
}

TEST_CASE("a BMP that is coded as a fax alternates runs of its two colours") {
    // End of row, 1 white, 2 black; end of row, no white, 1 black, 2 white.
    const Bytes codes{0b00000000, 0b00010001, 0b11110000, 0b00000001, 0b00110101, 0b01001110};
    CHECK(decode_image(Bmp{64, 1, 3, {}, palette, codes}.file()) ==
          Image{3, 2, {green, red, red, red, green, green}});
}

TEST_CASE("a BMP that cannot be read gets its cause") {
    const auto cause = [](const Bmp& bmp) {
        return test::error_of([&] { decode_image(bmp.file()); });
    };
    CHECK_THAT(cause({.bits = 7}), ContainsSubstring("at 7 bits a pixel"));
    CHECK_THAT(cause({.bits = 8}), ContainsSubstring("no palette"));
    CHECK_THAT(cause({.height = 9000}), ContainsSubstring("is 3x9000"));
    CHECK_THAT(cause({40, 0, 5, {}, {}, Bmp{}.file()}), ContainsSubstring("lacks the PNG or JPEG"));
}

TEST_CASE("each EXIF orientation turns a photo upright, in either byte order") {
    // Stored as "rrg/bgr/". The comments say where its first row and its first column are seen.
    const auto [number, seen] = GENERATE(table<std::uint8_t, std::string>({
        {1, "rrg/bgr/"},  // Top, left.
        {2, "grr/rgb/"},  // Top, right.
        {3, "rgb/grr/"},  // Bottom, right.
        {4, "bgr/rrg/"},  // Bottom, left.
        {5, "rb/rg/gr/"}, // Left, top.
        {6, "br/gr/rg/"}, // Right, top.
        {7, "rg/gr/br/"}, // Right, bottom.
        {8, "gr/rg/rb/"}, // Left, bottom.
        {9, "rrg/bgr/"},
    }));
    const Bytes intel = Bytes{'I', 'I'} + little_endian(2, {42, 8, 0, 2, 0x100, 3, 1, 0, 7, 0,
                                                            0x112, 3, 1, 0, number, 0});
    const Bytes motorola{'M',  'M', 0, 42, 0, 0, 0, 8, 0,      1, 1,
                         0x12, 0,   3, 0,  0, 0, 1, 0, number, 0, 0};
    CHECK(blocks_of(decode_image(jpeg_with_exif(intel))) == seen);
    CHECK(blocks_of(decode_image(jpeg_with_exif(motorola))) == seen);
    for (auto end = motorola.begin(); end != motorola.end(); ++end) {
        CHECK(blocks_of(decode_image(jpeg_with_exif({motorola.begin(), end}))) == "rrg/bgr/");
    }
}

} // namespace raywire
