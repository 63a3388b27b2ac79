#include "tests/render/stage.hpp"
#include "tests/support/ascii_map.hpp"
#include "tests/support/catch.hpp"

namespace raywire::test {
namespace {

TEST_CASE("a secret looks just like a wall, until it draws back and slides aside") {
    const bool is_lit = GENERATE(false, true);
    Map map = ascii_map({"...", "...", "#?#", "...", "bbb"},
                        {{'?', wall_of({red})}, {'#', wall_of({green})}, {'b', wall_of({blue})}});
    if (is_lit) {
        map.ambient = white;
    }
    Stage plain(map);
    map.secrets = {{2, 1}};
    Stage stage(map);
    plain.scene.camera = stage.scene.camera = camera_at({0.5F, 1.5F}, 0);
    const auto hue_at = [&stage](glm::vec3 point) {
        const Rgba pixel = stage.seen_at(point);
        return pixel.r > pixel.g + pixel.b ? 'r' : pixel.g > pixel.b ? 'g' : 'b';
    };
    CHECK(stage.picture().pixels == plain.picture().pixels);
    CHECK(hue_at({2, 1.05F, 0.5F}) == 'r');

    stage.scene.doors = {{{2, 1}, 0.5F}};
    CHECK(hue_at({2, 1.05F, 0.5F}) == 'g'); // The side of the next wall.
    CHECK(hue_at({2.5F, 1.25F, 0.5F}) == 'r');
    stage.scene.doors = {{{2, 1}, 0.75F}};
    CHECK(hue_at({2.5F, 1.25F, 0.5F}) == 'b');
    CHECK(hue_at({2.5F, 1.75F, 0.5F}) == 'r');
    stage.scene.doors = {{{2, 1}, 1}};
    CHECK(hue_at({2.5F, 1.75F, 0.5F}) == 'b');

    stage.scene.doors.clear();
    CHECK(stage.picture().pixels == plain.picture().pixels);
}

} // namespace
} // namespace raywire::test
