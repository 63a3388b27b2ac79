// VSWAP's pictures, and which of them a level gets.
#include "common/wolf3d/vswap.hpp"
#include "tests/support/error_of.hpp"
#include "tests/wolf3d/converted.hpp"

namespace raywire::test {
namespace {

using namespace wolf3d;

// The palette starts with the sixteen colours of the EGA.
constexpr Rgba black{0, 0, 0};
constexpr Rgba blue{0, 0, 170};
constexpr Rgba green{0, 170, 0};
constexpr Rgba white{255, 255, 255};

Vswap opened(const FileBytes& file, Edition edition = Edition::wolfenstein) {
    return {{"VSWAP.WL6", file}, edition};
}

TEST_CASE("a wall is stored column by column from its left, and its black is opaque") {
    FileBytes page = plain_wall(0);
    page[1] = 1;
    page[64] = 2;
    Image expected = Image::filled(64, 64, black);
    expected.at(0, 1) = blue;
    expected.at(1, 0) = green;
    const FileBytes file = vswap_file({{2, page}}, {});
    CHECK(opened(file).wall(2) == expected);
    CHECK_FALSE(opened(file).wall(3));
}

TEST_CASE("a sprite is clear outside its posts, and only there") {
    Image expected = Image::filled(64, 64, {.a = 0});
    expected.at(3, 10) = blue;
    expected.at(3, 11) = black;
    expected.at(5, 0) = green;
    expected.at(5, 63) = white;
    const FileBytes file = vswap_file({}, {{0, small_sprite()}});
    CHECK(opened(file).sprite(0) == expected);
    CHECK_FALSE(opened(file).wall(106));
    CHECK_FALSE(opened(file).sprite(64));
}

TEST_CASE("colour 166 is purple, but green in Spear of Destiny") {
    const FileBytes file = vswap_file({{0, plain_wall(166)}}, {});
    CHECK(opened(file).wall(0).value().at(0, 0) == Rgba{182, 32, 255});
    CHECK(opened(file, edition_of("sd2")).wall(0).value().at(0, 0) == Rgba{0, 57, 0});
}

TEST_CASE("a VSWAP that is cut at any length is refused by name") {
    FileBytes file = vswap_file({{0, plain_wall(1)}}, {{0, small_sprite()}});
    while (!file.empty()) {
        file.pop_back();
        REQUIRE(error_of([&] { opened(file); }) ==
                "VSWAP.WL6 is cut short; copy it again, or import with --built-in-art");
    }
}

TEST_CASE("a page that is cut short, or points outside itself or its picture, is refused") {
    const auto refusal = [](const FileBytes& page) {
        return error_of([&] { opened(vswap_file({}, {{1, page}})).sprite(1); });
    };
    const auto damaged = ContainsSubstring("VSWAP.WL6 has a damaged sprite in page 107");
    for (FileBytes page = small_sprite(); page.size() > 1;) {
        page.pop_back();
        CHECK_THAT(refusal(page), damaged);
    }
    // The last column, a column's posts, a post's end, and its texels after and before the page.
    for (const int place : {2, 4, 14, 16, 17}) {
        FileBytes page = small_sprite();
        page.at(place) = 200;
        CHECK_THAT(refusal(page), damaged);
    }
    CHECK_THAT(error_of([] {
                   opened(vswap_file({{0, small_sprite()}}, {})).wall(0);
               }),
               ContainsSubstring("not 64x64"));
    CHECK_THAT(error_of([] { opened(FileBytes(100)); }), ContainsSubstring("damaged header"));
}

TEST_CASE("walls, doors, the switch and objects keep their pictures") {
    // Wall n has pages 2n - 2 and 2n - 1, doors the last eight, and object n is sprite n - 21.
    const FileBytes file = vswap_file(
        {{22, plain_wall(1)}, {41, plain_wall(2)}, {126, plain_wall(15)}, {132, plain_wall(0)}},
        {{37, small_sprite()}}, 134);
    const Converted result = converted({{"woGS|.E"}, {{'w', {12, 0}}}}, {}, file);
    const auto colour_at = [&](int y) { return result.art.at(result.wall_at({0, y})).at(0, 0); };
    CHECK(colour_at(0) == blue);
    CHECK(colour_at(2) == black);
    CHECK(colour_at(4) == white);
    CHECK(colour_at(6) == green);
    CHECK(result.art.at(result.name_of(result.map().sprites.at(0).texture)).at(3, 10) == blue);
    CHECK(result.art.size() == 5);
    CHECK(result.map().grid.tile({0, 3}).floor == Surface(Colour(113 / 255.0F)));
    CHECK(result.map().grid.tile({0, 3}).ceiling == Surface(Colour(57 / 255.0F)));
}

TEST_CASE("what VSWAP lacks gets a built-in picture and a note") {
    const Converted result = converted({{"##S.g"}}, {}, vswap_file({}, {}));
    CHECK(result.wall_at({0, 0}) == "grey-stone");
    CHECK(result.notes.left_out == Counts{{"picture of wall 0, which VSWAP lacks", 2}});
}

TEST_CASE("a level with every wall, door and object stays within a map's limit of files") {
    std::map<int, FileBytes> walls;
    std::map<int, FileBytes> sprites;
    for (int index = 0; index < 134; ++index) {
        walls[index] = plain_wall(1);
        sprites[index % 64] = small_sprite();
    }
    DrawnLevel level{{"E.S"}};
    // A letter for each code: walls to 63, objects from 23 to 74, doors from 90 to 101.
    for (int code = 1; code <= 127; ++code) {
        const auto letter = static_cast<char>(128 + code);
        level.legend[letter] = code <= 63    ? std::pair(code, 0)
                               : code <= 115 ? std::pair(room, code - 41)
                                             : std::pair(code - 26, 0);
        level.rows[0] += letter;
    }
    const Converted result =
        converted(level, Edition::spear_of_destiny, vswap_file(walls, sprites, 134));
    // Of the 52 objects, 14 are pickups and one is the spear.
    CHECK(result.art.size() == 63 + 1 + 3 + 37);
}

} // namespace
} // namespace raywire::test
