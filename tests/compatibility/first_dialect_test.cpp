// What version 1.0.0 is sent in place of the files that it cannot read.
#include "common/media/image.hpp"
#include "common/media/model.hpp"
#include "common/net/level_pack.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/map_reader.hpp"
#include "tests/support/catch.hpp"

namespace raywire::test {
namespace {

using File = std::vector<std::uint8_t>;

File file_of(std::string_view text) {
    return {text.begin(), text.end()};
}

const File orange_tga{0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 24, 0, 0, 100, 200};
const Image orange = Image::filled(1, 1, {200, 100, 0});
const std::string two_faces = "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0.5 0.5\n"
                              "usemtl a\nf 1/1 2/1 3/1 # front\nusemtl b\nf 3/1 2/1 1/1\n";

MapBundle as_version_1_gets(const std::string& keys, MapFiles files) {
    const LevelPack pack(
        {"m",
         read_map("map: {width: 1, height: 1, content: [[0]]}\nspawns: [{x: 0.5, y: 0.5}]\n" + keys,
                  "m")
             .map,
         std::move(files)});
    const std::vector<FileEntry>& entries = pack.entries(MapDialect::first);
    CHECK(within_limits(entries));
    std::vector<File> sent;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const Bytes bytes = pack.file(index, MapDialect::first);
        CHECK(digest_of(bytes) == entries[index].digest);
        sent.emplace_back(bytes.begin(), bytes.end());
    }
    return LevelPack("m", entries, sent).level().bundle;
}

Image picture_of(const MapBundle& bundle, const Surface& surface) {
    const auto id = static_cast<std::size_t>(std::get<TextureId>(surface));
    const std::string& name = bundle.map.textures.at(id).image.name;
    CHECK(name.ends_with(".png"));
    CHECK(is_upright_png_or_jpeg(bundle.files.at(name)));
    return decode_image(bundle.files.at(name));
}

TEST_CASE("version 1.0.0 gets a PNG for a TGA, and a PNG as it is") {
    const MapBundle old = as_version_1_gets(
        "tiles: {2: {storeys: [a.tga, stand-in-1.png]}}",
        {{"a.tga", orange_tga}, {"stand-in-1.png", encode_png(Image::filled(1, 1))}});
    CHECK(old.files.size() == 2);
    CHECK(picture_of(old, old.map.grid.tiles()[2].storeys.at(0)) == orange);
    CHECK(old.files.at("stand-in-1.png") == encode_png(Image::filled(1, 1)));
}

TEST_CASE("version 1.0.0 gets a model's materials as one texture") {
    const auto [library, colours] = GENERATE(table<std::string, std::vector<Rgba>>({
        {"newmtl a\nKd 1 0 0\nnewmtl b\nKd 0 1 0.2", {{255, 0, 0}, {0, 255, 51}}},
        {"newmtl a\nKd 0 0 1\nnewmtl b\nmap_Kd a.tga", {{0, 0, 255}, {204, 102, 0}}},
        {"newmtl a\nmap_Kd a.tga\nnewmtl b\nmap_Kd a.tga", {{200, 100, 0}, {200, 100, 0}}},
    }));
    const MapBundle old = as_version_1_gets(
        "meshes: [{model: m.obj, x: 0, y: 0}]",
        {{"m.obj", file_of(two_faces)}, {"m.mtl", file_of(library)}, {"a.tga", orange_tga}});
    CHECK(old.files.size() == 2);
    const Mesh& mesh = old.map.meshes.at(0);
    const File& obj = old.files.at(mesh.model.name);
    CHECK(std::ranges::count(obj, '#') == 0);
    const Image picture = picture_of(old, mesh.surface);
    std::vector<Rgba> seen;
    for (const std::size_t vertex : {0, 3}) {
        const Cell texel(decode_model(obj).vertices.at(vertex).uv *
                         glm::vec2(picture.width, picture.height));
        seen.push_back(picture.at(texel.x, picture.height - 1 - texel.y));
    }
    CHECK(seen == colours);
}

TEST_CASE("what would take version 1.0.0 past the limit of files is left out") {
    MapFiles files{{"m.obj", file_of(two_faces)}};
    std::string keys = "meshes: [{model: m.obj, texture: wood, x: 0, y: 0}, {model: n.obj, x: 0, "
                       "y: 0}]\ntextures:\n";
    files["n.obj"] = file_of("v 0 0 0 1 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3"); // It needs a palette too.
    while (files.size() < map_limits::files) {
        const std::string name = std::to_string(files.size()) + ".tga";
        keys.append("  t").append(name).append(": ").append(name) += '\n';
        files[name] = orange_tga;
    }
    const MapBundle old = as_version_1_gets(keys, files);
    CHECK(old.files.size() == map_limits::files);
    CHECK(old.map.meshes.size() == 1);
}

} // namespace
} // namespace raywire::test
