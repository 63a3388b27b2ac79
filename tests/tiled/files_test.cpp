#include "asset_loader/map_loader.hpp"
#include "asset_loader/tiled_export.hpp"
#include "common/media/image.hpp"
#include "common/world/map_writer.hpp"
#include "platform/files.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/tiled/tmx.hpp"

namespace raywire::test {
namespace {

struct MapFolder {
    LoadedMap load(const std::string& text, const std::string& name = "m.tmx") const {
        write_file(folder / name, text);
        return load_map((folder / name).string());
    }

    std::string text_of(const std::string& name) const {
        const std::vector<std::uint8_t> bytes = read_file(folder / name, 1 << 20);
        return {bytes.begin(), bytes.end()};
    }

    /// Two columns of 2x2 tiles with a margin and a spacing of 1. A texel's red is its column in
    /// the sheet, and its green its row. The id 12 is the tile at (4, 4).
    std::string sheet(const std::string& source = "sheet.png") const {
        Image image = Image::filled(7, 7);
        for (std::uint8_t row = 0; row < 7; ++row) {
            for (std::uint8_t column = 0; column < 7; ++column) {
                image.at(column, row) = {column, row, 0};
            }
        }
        write_file(folder / "sheet.png", encode_png(image));
        return "<tileset firstgid='9' tilewidth='2' tileheight='2' margin='1' spacing='1'>"
               "<image source='" +
               source + "' trans='050500' width='7' height='7'/></tileset>";
    }

    ScratchFolder folder;
};

std::vector<Rgba> texels_of(const MapBundle& bundle, const Surface& surface) {
    return decode_image(bundle.files.at(name_of(bundle.map, surface))).pixels;
}

} // namespace

TEST_CASE_METHOD(MapFolder, "a tile is cut from its sheet, keyed and flipped as Tiled shows it") {
    const LoadedMap loaded = load(tmx(sheet() + layer("floor", "12,2147483660,0,0,0,0,0,0,0") +
                                      layer("walls", "12,2684354572,0,0,0,0,0,0,0")));
    const MapBundle& bundle = loaded.bundle;
    const Rgba top_left{4, 4, 0};
    const Rgba top_right{5, 4, 0};
    const Rgba bottom_left{4, 5, 0};
    const Rgba clear{0, 0, 0, 0};
    const Tile& plain = bundle.map.grid.tile({0, 0});
    const Tile& flipped = bundle.map.grid.tile({0, 1});
    CHECK(texels_of(bundle, plain.storeys.at(0)) ==
          std::vector{top_left, top_right, bottom_left, clear});
    CHECK(texels_of(bundle, flipped.storeys.at(0)) ==
          std::vector{bottom_left, top_left, clear, top_right}); // Turned clockwise.
    // The top of a floor's texture lies to the right, and its left up the page.
    CHECK(texels_of(bundle, plain.floor) == std::vector{top_right, clear, top_left, bottom_left});
    CHECK(texels_of(bundle, flipped.floor) == std::vector{top_left, bottom_left, top_right, clear});
    CHECK(bundle.files.size() == 4);
    CHECK(loaded.paths.back().filename() == "sheet.png");
}

TEST_CASE_METHOD(MapFolder, "a tileset may be above the map's folder, but a picture may not") {
    const std::string walls = layer("w", "12,0,0,0,0,0,0,0,0");
    write_file(folder / "set.tsx", sheet());
    const std::string outside = "<tileset firstgid='9' source='../set.tsx'/>";
    CHECK(load(tmx(outside), "maps/m.tmx").paths.back().filename() == "set.tsx");
    CHECK_THAT(error_of([&] { load(tmx(outside + walls), "maps/m.tmx"); }),
               ContainsSubstring("`../sheet.png` is outside the map's folder"));
    CHECK_THAT(error_of([&] { load(tmx(sheet("lost.png") + walls)); }),
               ContainsSubstring("column 0, row 0: `lost.png`: cannot find"));
    CHECK_THAT(error_of([&] { load(tmx(sheet() + layer("w", "13,0,0,0,0,0,0,0,0"))); }),
               ContainsSubstring("the image is 7x7, and the tile lies beyond it"));
}

TEST_CASE_METHOD(MapFolder, "a Tiled map is known by its ending in any case, or by its contents") {
    const std::string text = tmx(layer("w", "6,0,0,0,4,0,0,0,0"));
    CHECK(load(text, "A.TMX").bundle.name == "A");
    CHECK(load(text, "b.xml").bundle.map.exits.size() == 1);
    CHECK(load("levels: [A.TMX]", "campaign.yaml").bundle.map.exits.size() == 1);
    CHECK(load(R"({"tilewidth": 1, "tileheight": 1, "width": 2, "height": 1, "tilesets": [],
                   "layers": []})",
               "c.json")
              .bundle.map.grid.size() == Cell(1, 2));
    CHECK(load(R"({"map": {"width": 1, "height": 1, "content": [[0]]},
                   "spawns": [{"x": 0.5, "y": 0.5}]})",
               "ours.json")
              .bundle.map.spawns.size() == 1);
}

TEST_CASE_METHOD(MapFolder, "an exported map comes back the same, and sends no built-in art") {
    const std::string name = GENERATE("courtyard", "twin-keeps", "campaign#1",
                                      RAYWIRE_SOURCE_DIR "/tests/tiled/awkward.yaml");
    const auto format = GENERATE(tiled::Format::xml, tiled::Format::json);
    CAPTURE(name, format);
    const MapBundle original = load_map(name).bundle;
    export_tiled_map(original, folder / "m.tmx", format);
    const LoadedMap back = load_map((folder / "m.tmx").string());
    CHECK(write_map(back.bundle.map) == write_map(original.map));
    CHECK(back.bundle.files == original.files);
    CAPTURE(back.warnings);
    CHECK(back.warnings.empty());
}

TEST_CASE_METHOD(MapFolder, "a new wall finds a number in an exported map whose palette is full") {
    const Map map = load(tmx(properties({{"tiles", "{1023: {wall: 6}}"}}) +
                             layer("w", "2,0,0,0,0,0,0,0,0") + layer("floor", "0,3,0,0,0,0,0,0,0")))
                        .bundle.map;
    CHECK(walls_of(map) == "w.. ... ...");
    CHECK(name_of(map, map.grid.tile({0, 1}).floor) == "grass");
    CHECK(map.grid.tiles().size() == 1024);
}

TEST_CASE_METHOD(MapFolder, "exporting loses no file") {
    const MapBundle bundle = load_map("courtyard").bundle;
    const auto write = [&] {
        return export_tiled_map(bundle, folder / "m.tmx", tiled::Format::xml);
    };
    write_file(folder / "m.tmx", "an evening's work");
    write_file(folder / "raywire-walls.tsx", "edited");
    write_file(folder / "courtyard/slates.png", "a photo");
    CHECK_THAT(error_of(write), ContainsSubstring("slates.png: a different file"));
    CHECK(text_of("m.tmx") == "an evening's work");
    CHECK(text_of("courtyard/slates.png") == "a photo");

    std::filesystem::remove(folder / "courtyard/slates.png");
    CHECK(write() == folder / "m-old.tmx");
    CHECK(text_of("m-old.tmx") == "an evening's work");
    CHECK(text_of("raywire-walls.tsx") == "edited");
    CHECK(load_map((folder / "m.tmx").string()).bundle.map == bundle.map);
    CHECK(write() == std::nullopt);
    CHECK_FALSE(std::filesystem::exists(folder / "raywire-walls-3.tsx"));
}

} // namespace raywire::test
