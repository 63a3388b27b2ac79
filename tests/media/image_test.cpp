#include "common/media/image.hpp"
#include "tests/media/bytes.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/error_of.hpp"

#include <fstream>

namespace raywire {
namespace {

/// Each of the fuzzer's 8x4 seeds is black on its left half and (200, 100, 50) on its right.
Bytes sample(const std::string& name) {
    std::ifstream file(RAYWIRE_SOURCE_DIR "/tests/fuzz/seeds/image/" + name, std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

std::string image_error(std::span<const std::uint8_t> file) {
    return test::error_of([&] { decode_image(file); });
}

} // namespace

TEST_CASE("PNG, JPEG and BMP decode to the same picture") {
    const Image image = decode_image(
        sample(GENERATE("rgb.png", "palette.png", "rgb.bmp", "baseline.jpg", "progressive.jpg")));
    REQUIRE(std::pair(image.width, image.height) == std::pair(8, 4));
    CHECK(image.at(0, 0).r < 8);
    CHECK(image.at(7, 3).r == Approx(200).margin(8));
    CHECK(image.at(7, 3).b == Approx(50).margin(8));
    CHECK(image.at(0, 0).a == 255);
}

TEST_CASE("black is transparent only where it is asked for and nothing else is") {
    const Image keyed =
        decode_image(sample(GENERATE("rgb.png", "palette.png", "rgb.bmp", "opaque-alpha.png")),
                     Black::transparent);
    CHECK(keyed.at(0, 0).a == 0);
    CHECK(keyed.at(7, 0).a == 255);
    const Image with_a_hole{2, 1, {{0, 0, 0, 255}, {9, 9, 9, 0}}};
    CHECK(decode_image(encode_png(with_a_hole), Black::transparent) == with_a_hole);
}

TEST_CASE("an encoded PNG decodes to the same pixels") {
    const Image image{1, 3, {{1, 2, 3, 4}, {255, 0, 0, 0}, {9, 8, 7, 255}}};
    CHECK(decode_image(encode_png(image)) == image);
}

TEST_CASE("an image that is cut short anywhere is refused") {
    const Bytes file = sample(GENERATE("rgb.png", "rgb.bmp", "baseline.jpg", "progressive.jpg"));
    REQUIRE(!file.empty());
    for (std::size_t size = 0; size < file.size(); ++size) {
        CAPTURE(size, file.size());
        CHECK(image_error(std::span(file).first(size)) != "no error");
    }
}

TEST_CASE("a damaged, oversized or foreign image gets its cause") {
    Bytes png = sample("rgb.png");
    png.at(png.size() - 20) ^= 1;
    CHECK_THAT(image_error(png), ContainsSubstring("checksum"));
    CHECK_THAT(image_error(encode_png(Image::filled(max_image_side + 1, 1))),
               ContainsSubstring("is 8193x1"));
    CHECK_THAT(image_error(Bytes{'G', 'I', 'F', '8'}), ContainsSubstring("it is a GIF"));
    CHECK_THAT(image_error(Bytes(40, 'x')), ContainsSubstring("not a PNG, JPEG, BMP or TGA"));
}

TEST_CASE("a JPEG whose Huffman table would overflow the decoder is refused") {
    Bytes table{0xFF, 0xC4, 0x02, 0x11, 0}; // Of 529 bytes, with 510 codes.
    table.insert(table.end(), 14, 0);
    table.insert(table.end(), 2 + 510, 255);
    Bytes file = sample("baseline.jpg");
    file.insert(file.begin() + 2, table.begin(), table.end());
    CHECK_THAT(image_error(file), ContainsSubstring("segment"));
}

TEST_CASE("a picture is faint where most of it would fail the alpha test, and can be made solid") {
    const Image smoke{3, 1, {{9, 9, 9, 0}, {9, 9, 9, 100}, {9, 9, 9, 100}}};
    CHECK(is_faint(smoke));
    CHECK(made_solid(smoke) == Image{3, 1, {{9, 9, 9, 0}, {9, 9, 9, 255}, {9, 9, 9, 255}}});
    CHECK_FALSE(is_faint({3, 1, {{9, 9, 9, 0}, {9, 9, 9, 100}, {9, 9, 9, 255}}}));
    CHECK_FALSE(is_faint(Image::filled(2, 2, {0, 0, 0, 0})));
}

TEST_CASE("shrinking averages without the colour of clear texels, and enlarging repeats") {
    const Image pair{2, 1, {{200, 100, 0, 255}, {0, 0, 250, 0}}};
    CHECK(resized(pair, 1, 1).at(0, 0) == Rgba{200, 100, 0, 128});
    const auto [left, right] = std::pair(pair.pixels[0], pair.pixels[1]);
    CHECK(resized(pair, 4, 1).pixels == std::vector{left, left, right, right});
}

} // namespace raywire
