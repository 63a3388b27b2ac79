// The files that a map brings, as people name and export them.
#include "asset_loader/map_art.hpp"
#include "asset_loader/own_maps.hpp"
#include "tests/map_file/map_folder.hpp"
#include "tests/support/catch.hpp"

namespace raywire::test {
namespace {

const std::string mapped_triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl a\nf 1/1 2/1 3/1\n";

std::vector<std::string> names_in(const MapBundle& bundle) {
    std::vector<std::string> names;
    for (const auto& [name, contents] : bundle.files) {
        names.push_back(name);
    }
    return names;
}

TEST_CASE_METHOD(MapFolder, "a file is found in another letter case or Unicode form") {
    const auto [stored, named] = GENERATE(table<std::string, std::string>({
        {"art/wall.png", "Art/Wall.PNG"},
        {"caf\u00E9.png", "cafe\u0301.png"},
        {"cafe\u0301/\u00C9.png", "CAF\u00C9/\u00E9.png"},
        {"at 9\u202FAM.png", "at 9 AM.png"},
        {"стена.png", "Стена.png"},
    }));
    write_file(folder / stored, png);
    const LoadedMap loaded = load("sky: " + named);
    CHECK(loaded.bundle.files.at(named) == png);
    CHECK(std::filesystem::exists(loaded.paths.at(1)));
}

#ifndef _WIN32 // It cannot store both.
TEST_CASE_METHOD(MapFolder,
                 "of names that differ only in case the exact one wins, and none is guessed") {
    write_file(folder / "wall.png", png);
    write_file(folder / "WALL.png", "not this");
    CHECK(load("sky: wall.png").bundle.files.at("wall.png") == png);
    CHECK_THAT(error("sky: Wall.png"), ContainsSubstring("could mean WALL.png or wall.png"));
}

TEST_CASE_METHOD(MapFolder, "a campaign says which files a level's name could mean") {
    write_file(folder / "keep.yaml", room);
    write_file(folder / "KEEP.yaml", room);
    write_file(folder / "campaign.yaml", "levels: [Keep]");
    CHECK_THAT(error_of([&] { load_map((folder / "campaign").string()); }),
               ContainsSubstring("level 1, `Keep`") &&
                   ContainsSubstring("could mean KEEP.yaml or keep.yaml"));
}
#endif

TEST_CASE_METHOD(MapFolder, "a missing file's message names one with another ending") {
    write_file(folder / "Wall.png.jpg", png);
    CHECK_THAT(error("sky: wall.png"), ContainsSubstring("folder, which has Wall.png.jpg"));
}

TEST_CASE_METHOD(MapFolder,
                 "a model brings the materials and textures that it uses, and no others") {
    write_file(folder / "art/m.obj", "mtllib M.mtl\nmtllib other.mtl\n" + mapped_triangle);
    write_file(folder / "art/m.mtl", "newmtl a\nmap_Kd Wood.png\nnewmtl b\nmap_Kd unused.png");
    write_file(folder / "art/other.mtl", "password: sesame");
    write_file(folder / "art/wood.png", png);
    write_file(folder / "art/unused.png", png);
    const LoadedMap loaded = load("meshes: [{model: art/m.obj, x: 0, y: 0}]");
    CHECK(loaded.warnings.empty());
    CHECK(names_in(loaded.bundle) ==
          std::vector<std::string>{"art/M.mtl", "art/Wood.png", "art/m.obj"});
    CHECK(loaded.paths.size() == 4);
    const MapArt art = decode_art(loaded.bundle);
    const TextureId wood =
        art.material_textures.at(art.painted_models.at("art/m.obj").material_of(0).texture);
    CHECK(art.textures.at(static_cast<std::size_t>(wood)).image == decode_image(png));

    // As in version 1.0.0, a `texture` covers all of it.
    CHECK(names_in(load("meshes: [{model: art/m.obj, texture: wood, x: 0, y: 0}]").bundle) ==
          std::vector<std::string>{"art/m.obj"});
}

TEST_CASE_METHOD(MapFolder,
                 "a model's texture is not sent from outside the folder, or if it is no image") {
    write_file(scratch / "private.png", png);
    write_file(folder / "notes.png", "not an image");
    std::vector<std::string> spellings{"../private.png", (scratch / "private.png").string(),
                                       "notes.png"};
#ifndef _WIN32
    std::filesystem::create_symlink("../private.png", folder / "link.png");
    spellings.emplace_back("link.png");
#endif
    write_file(folder / "m.obj", "mtllib m.mtl\n" + mapped_triangle);
    for (const std::string& spelling : spellings) {
        write_file(folder / "m.mtl", "newmtl a\nKd 1 0 0\nmap_Kd " + spelling);
        const LoadedMap loaded = load("meshes: [{model: m.obj, x: 0, y: 0}]");
        CHECK(names_in(loaded.bundle) == std::vector<std::string>{"m.mtl", "m.obj"});
        CHECK_THAT(loaded.warnings.at(0), ContainsSubstring("yaml:3: m.obj: its texture"));
        CHECK(decode_art(loaded.bundle).painted_models.at("m.obj").colour_of(0) == Colour(1, 0, 0));
    }
}

TEST_CASE_METHOD(MapFolder, "a texture on a model without coordinates is a warning") {
    write_file(folder / "m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
    CHECK_THAT(load("meshes: [{model: m.obj, texture: wood, x: 0, y: 0}]").warnings.at(0),
               ContainsSubstring("m.obj: it has no texture coordinates"));
    CHECK(load("meshes: [{model: m.obj, texture: [1, 0, 0], x: 0, y: 0}]").warnings.empty());
}

TEST_CASE_METHOD(MapFolder,
                 "a translucent sprite is drawn solid with a warning, and a wall as it is") {
    write_file(folder / "glass.png", encode_png(Image::filled(2, 2, {9, 9, 200, 90})));
    const LoadedMap sprite = load("sprites: [{x: 0.5, y: 0.5, texture: glass.png}]");
    CHECK_THAT(sprite.warnings.at(0), ContainsSubstring("glass.png: it is mostly translucent"));
    CHECK(decode_art(sprite.bundle).textures.back().image.at(0, 0).a == 255);
    const LoadedMap wall = load("tiles: {12: {wall: glass.png, see_through: true}}");
    CHECK(wall.warnings.empty());
    CHECK(decode_art(wall.bundle).textures.back().image.at(0, 0).a == 90);
}

TEST_CASE_METHOD(MapFolder, "the user's folder lists maps and campaigns, but not their levels") {
    CHECK(maps_in(folder).empty());
    for (const char* name :
         {"Zoo.YAML", "arena.tmx", "arena.yaml", "keep/keep.tmj", "keep/tiles.tsx", "wolf/01.yaml",
          "wolf/more/02.yaml", "wolf/spare.yaml", ".trash/old.yaml", "a/b/c/deep.yaml",
          "notes.txt"}) {
        write_file(folder / name, room);
    }
    write_file(folder / "wolf/campaign.yaml", "levels: [01.yaml, more/02]");
    std::vector<std::string> names;
    for (const OwnMap& map : maps_in(folder)) {
        names.push_back(map.name);
        CHECK(std::filesystem::exists(map.path));
    }
    CHECK(names ==
          std::vector<std::string>{"arena.tmx", "arena.yaml", "keep", "wolf", "wolf/spare", "Zoo"});
}

} // namespace
} // namespace raywire::test
