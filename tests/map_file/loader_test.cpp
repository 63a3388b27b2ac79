#include "asset_loader/map_art.hpp"
#include "asset_loader/map_loader.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"
#include "common/world/mesh_colliders.hpp"
#include "platform/files.hpp"
#include "tests/map_file/map_folder.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/error_of.hpp"

namespace raywire {
namespace fs = std::filesystem;
using test::MapFolder;

TEST_CASE("every bundled map and every example loads without a warning, and has its art") {
    std::vector<std::string> maps = bundled_maps();
    REQUIRE_THAT(maps, VectorContains(std::string("city")));
    for (const fs::path& path : fs::directory_iterator(RAYWIRE_SOURCE_DIR "/docs/examples")) {
        if (path.extension() == ".yaml") {
            maps.push_back(path.string());
        }
    }
    for (const std::string& name : maps) {
        CAPTURE(name);
        const LoadedMap loaded = load_map(name);
        CAPTURE(loaded.warnings);
        CHECK(loaded.warnings.empty());
        const Map& map = loaded.bundle.map;
        CHECK(read_map(write_map_for_clients(map), name,
                       map.endless ? UnknownNames::replace : UnknownNames::refuse)
                  .map == with_colliders_as_sprites(map));
        CHECK(decode_art(loaded.bundle).textures.size() == loaded.bundle.map.textures.size());
    }
}

TEST_CASE("a bundled map goes by its name, with or without .yaml") {
    CHECK(find_map("city") == find_map("city.yaml"));
    CHECK_THAT(test::error_of([] { find_map("nowhere"); }),
               ContainsSubstring("nowhere: no such file") && ContainsSubstring("city"));
    CHECK_THAT(test::error_of([] { find_map("/"); }), ContainsSubstring("is a folder"));
}

TEST_CASE_METHOD(MapFolder, "a map's own files travel in its bundle, and decode from there alone") {
    write_file(folder / "art/wall.png", png);
    write_file(folder / "one.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    LoadedMap loaded = load("meshes: [{model: one.obj, texture: art/wall.png, x: 0, y: 0}]");
    CHECK(loaded.bundle.name == "my map");
    CHECK(loaded.paths.size() == 3);
    CHECK(loaded.bundle.files.at("art/wall.png") == png);
    CHECK(loaded.bundle.files.size() == 2);
    CHECK(loaded.bundle.files.contains("one.obj"));

    fs::remove_all(folder);
    const MapArt art = decode_art(loaded.bundle);
    CHECK(art.textures.at(11).image == Image::filled(3, 5, {1, 2, 3}));
    CHECK(art.models.at("one.obj").vertices.size() == 3);

    loaded.bundle.files.erase("one.obj");
    CHECK_THAT(test::error_of([&] { decode_art(loaded.bundle); }),
               ContainsSubstring("one.obj: it did not come with the map"));
}

TEST_CASE_METHOD(MapFolder, "a built-in name that is not on the list never becomes a path") {
    MapBundle bundle = load("").bundle;
    bundle.map.textures[0].image.name = "../logo";
    CHECK_THAT(test::error_of([&] { decode_art(bundle); }),
               ContainsSubstring("not among the built-in art"));
}

#ifndef _WIN32 // Neither MinGW nor Wine can make a link.
TEST_CASE_METHOD(MapFolder, "links are followed only within the map's folder") {
    write_file(folder / "real.png", png);
    write_file(scratch / "level-2/secret.png", png); // Its path starts with the folder's.
    fs::create_symlink("real.png", folder / "inside.png");
    fs::create_symlink("../level-2/secret.png", folder / "outside.png");
    fs::create_directory_symlink("../level-2", folder / "beside");
    CHECK(load("sky: inside.png").bundle.files.at("inside.png") == png);
    CHECK_THAT(error("sky: outside.png"),
               ContainsSubstring("yaml:3: outside.png: it is a link that leaves"));
    CHECK_THAT(error("sky: beside/secret.png"), ContainsSubstring("leaves the map's folder"));
}
#endif

TEST_CASE_METHOD(MapFolder,
                 "a missing, damaged or oversized file is blamed on the line that names it") {
    write_file(folder / "cut.png", std::span(png).first(png.size() / 2));
    write_file(folder / "bad.obj", "v 0 0 0\nf 1 2 3\n");
    write_file(folder / "huge.png", png);
    fs::resize_file(folder / "huge.png", map_limits::bytes_each + 1);
    fs::create_directory(folder / "folder.png");
    CHECK_THAT(error("sky: gone.png"), ContainsSubstring("yaml:3: gone.png: cannot find it"));
    CHECK_THAT(error("sky: cut.png"), ContainsSubstring("yaml:3: cut.png: the image is cut short"));
    CHECK_THAT(error("sky: huge.png"),
               ContainsSubstring("yaml:3: huge.png") && ContainsSubstring("16 MiB"));
    CHECK_THAT(error("sky: folder.png"), ContainsSubstring("not an ordinary file"));
    CHECK_THAT(error("meshes: [{model: bad.obj, x: 0, y: 0}]"),
               ContainsSubstring("yaml:3: bad.obj: line 2:"));
}

} // namespace raywire
