// The two compressions, MAPHEAD and GAMEMAPS.
#include "common/wolf3d/compression.hpp"
#include "common/wolf3d/game_maps.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/error_of.hpp"
#include "tests/support/wolf3d_files.hpp"

#include <random>

namespace raywire::test {
namespace {

using namespace wolf3d;

std::vector<SourceLevel> levels_in(const MapFiles& files) {
    return read_levels({"MAPHEAD.WL6", files.maphead}, {"GAMEMAPS.WL6", files.gamemaps});
}

std::string refusal_of(const MapFiles& files) {
    return error_of([&] { levels_in(files); });
}

TEST_CASE("RLEW repeats the word that follows its tag and a count") {
    CHECK(expand_rlew(little_endian({12, 7, 0xFEFE, 3, 9, 0xFEFE, 1, 0xFEFE, 0xABCD}), 0xFEFE) ==
          std::vector<Word>{7, 9, 9, 9, 0xFEFE, 0xABCD});
    CHECK_FALSE(expand_rlew(little_endian({4, 0xFEFE, 3, 9}), 0xFEFE));
    CHECK_FALSE(expand_rlew(little_endian({4, 7}), 0xFEFE));
}

TEST_CASE("a near pointer counts words back, and a far one from the beginning") {
    const FileBytes packed{14, 0, 1, 0, 2, 0, 3, 0, 2, 0xA7, 3, 2, 0xA8, 1, 0};
    CHECK(expand_carmack(packed) == little_endian({1, 2, 3, 1, 2, 2, 3}));
}

TEST_CASE("a pointer may repeat what it has itself just written") {
    CHECK(expand_carmack(FileBytes{8, 0, 5, 6, 3, 0xA7, 1}) == FileBytes{5, 6, 5, 6, 5, 6, 5, 6});
}

TEST_CASE("a pointer with a count of zero is a word that has its high byte") {
    CHECK(expand_carmack(FileBytes{4, 0, 0, 0xA7, 0x12, 0, 0xA8, 0x34}) ==
          little_endian({0xA712, 0xA834}));
}

TEST_CASE("a pointer to what is not yet written, or past the stated length, is refused") {
    CHECK_FALSE(expand_carmack(FileBytes{4, 0, 1, 0, 1, 0xA7, 2}));
    CHECK_FALSE(expand_carmack(FileBytes{4, 0, 1, 0, 1, 0xA7, 0}));
    CHECK_FALSE(expand_carmack(FileBytes{4, 0, 1, 0, 1, 0xA8, 1, 0}));
    CHECK_FALSE(expand_carmack(FileBytes{4, 0, 1, 0, 2, 0xA7, 1}));
}

TEST_CASE("any planes come back from either packing, row by row") {
    DrawnLevel level{.legend = {{'a', {0xA701, 0xABCD}}, {'b', {0xABCD, 0xA800}}}};
    std::mt19937 random(1);
    level.rows.assign(40, std::string(64, '#'));
    for (std::string& row : level.rows) {
        std::ranges::generate(row, [&random] { return "####.ab"[random() % 7]; });
    }
    const auto packing = GENERATE(Packing::carmack_and_rlew, Packing::rlew_alone);
    const SourceLevel read = levels_in(map_files({{1, level}}, packing)).at(0);

    REQUIRE(read.size == Cell(40, 64));
    Words structures;
    Words things;
    for (const Codes codes : read.cells) {
        structures.push_back(codes.structure);
        things.push_back(codes.thing);
    }
    CHECK(structures == level.plane(0));
    CHECK(things == level.plane(1));
}

TEST_CASE("levels keep their places in MAPHEAD, whose gaps and tail are passed over") {
    MapFiles files = map_files({{2, {{"S"}}}, {100, {{"g"}}}});
    std::fill_n(files.maphead.begin() + 2 + 4 * 2, 4, 0xFF);
    files.maphead.resize(1001, 0x55);
    const auto levels = levels_in(files);
    REQUIRE(levels.size() == 2);
    CHECK(levels[0].number == 2);
    CHECK(levels[1].number == 100);
}

TEST_CASE("a level's name ends at a NUL or after 16 bytes, and is made printable") {
    const auto name_read = [](const std::string& name) {
        return levels_in(map_files({{1, {.rows = {"S"}, .name = name}}})).at(0).name;
    };
    CHECK(name_read({"Keep\0junk", 9}) == "Keep");
    CHECK(name_read("0123456789abcdef") == "0123456789abcdef");
    CHECK(name_read("a\x1b[2J\n\x94") == "a[2J \xEF\xBF\xBD");
}

TEST_CASE("map files that are cut at any length are refused by name") {
    const auto packing = GENERATE(Packing::carmack_and_rlew, Packing::rlew_alone);
    MapFiles files = map_files({{1, {{"S..g", "####"}}}, {2, {{"S.E"}}}}, packing);
    SECTION("GAMEMAPS") {
        while (!files.gamemaps.empty()) {
            files.gamemaps.pop_back();
            CHECK_THAT(refusal_of(files), ContainsSubstring("GAMEMAPS.WL6 is cut short at level"));
        }
    }
    SECTION("MAPHEAD, but for a cut between two levels, which leaves a short one") {
        while (!files.maphead.empty()) {
            files.maphead.pop_back();
            if (files.maphead.size() == 6) {
                CHECK(levels_in(files).size() == 1);
            } else {
                CHECK_THAT(refusal_of(files), ContainsSubstring("MAPHEAD.WL6 "));
            }
        }
    }
}

TEST_CASE("a level whose planes do not fit its header is called damaged") {
    MapFiles files = map_files({{1, {{"S.E"}}}, {3, {{"S..g"}}}});
    const auto header = files.gamemaps.end() - 38;
    SECTION("another width") {
        header[18] = GENERATE(as<std::uint8_t>(), 0, 3, 5);
    }
    SECTION("a plane that ends early") {
        --header[14];
    }
    CHECK(refusal_of(files) == "GAMEMAPS.WL6 is damaged at level 3, or does not belong with "
                               "MAPHEAD.WL6; copy both again");
}

} // namespace
} // namespace raywire::test
