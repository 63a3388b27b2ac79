#include "common/rules/items.hpp"
#include "common/world/built_in_assets.hpp"
#include "tests/support/catch.hpp"

#include "common/media/image.hpp"
#include "common/media/model.hpp"
#include "platform/files.hpp"
#include "platform/folders.hpp"

#include <glm/geometric.hpp>

#include <set>
#include <string>

namespace raywire {
namespace {

std::vector<std::uint8_t> asset(const std::string& path) {
    return read_file(data_folder() / "assets" / path, std::size_t{1} << 20);
}

/// The names of a folder's files, up to the first dot.
std::set<std::string> names_in(const std::string& folder) {
    std::set<std::string> names;
    for (const auto& entry :
         std::filesystem::directory_iterator(data_folder() / "assets" / folder)) {
        names.insert(entry.path().stem().stem().stem().string());
    }
    return names;
}

std::set<std::string> set_of(std::span<const std::string_view> names) {
    return {names.begin(), names.end()};
}

TEST_CASE("every built-in name has its file, and every file its name") {
    CHECK(names_in("textures") == set_of(built_in_textures));
    CHECK(names_in("models") == set_of(built_in_models));
    CHECK(names_in("skies") == set_of(built_in_skies));
}

TEST_CASE("every built-in texture is 128 texels square") {
    for (const std::string& name : set_of(built_in_textures)) {
        CAPTURE(name);
        const Image image = decode_image(asset("textures/" + name + ".png"));
        CHECK((image.width == 128 && image.height == 128));
    }
}

TEST_CASE("the faces of every built-in model wind anticlockwise about their normals") {
    for (const std::string& name : set_of(built_in_models)) {
        CAPTURE(name);
        const auto vertices = decode_model(asset("models/" + name + ".obj")).vertices;
        for (std::size_t i = 0; i < vertices.size(); i += 3) {
            const glm::vec3 area = glm::cross(vertices[i + 1].position - vertices[i].position,
                                              vertices[i + 2].position - vertices[i].position);
            REQUIRE(glm::dot(glm::normalize(area), vertices[i].normal) > 0.99F);
        }
    }
}

TEST_CASE("every frame of a sprite sheet shows something that is not cut off at its sides or top") {
    const auto [name, side, columns, rows] =
        GENERATE(table<std::string, int, int, int>({{"player", 128, 8, 8},
                                                    {"pickups", 128, int{pickup_kind_count}, 1},
                                                    {"rocket", 128, 8, 1},
                                                    {"explosion", 128, 8, 1},
                                                    {"puff", 128, 4, 1},
                                                    {"flag", 128, 8, 2},
                                                    {"weapons", 384, 3, int{weapon_count}},
                                                    {"icons", 64, 11 + int{weapon_count}, 1},
                                                    {"guard", 128, 8, 9},
                                                    {"hound", 128, 8, 9},
                                                    {"gunner", 128, 8, 9},
                                                    {"marksman", 128, 8, 9},
                                                    {"lurker", 128, 8, 9},
                                                    {"warden", 128, 8, 9}}));
    const Image sheet = decode_image(asset("sprites/" + name + ".png"));
    REQUIRE(sheet.width == columns * side);
    REQUIRE(sheet.height == rows * side);
    for (int frame = 0; frame < columns * rows; ++frame) {
        int shown = 0;
        int on_the_edge = 0;
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                if (sheet.at(frame % columns * side + x, frame / columns * side + y).a >= 128) {
                    ++(x == 0 || x == side - 1 || y == 0 ? on_the_edge : shown);
                }
            }
        }
        CAPTURE(name, frame);
        CHECK(shown > 100);
        CHECK(on_the_edge == 0);
    }
}

} // namespace
} // namespace raywire
