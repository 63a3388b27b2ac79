#include "asset_loader/map_loader.hpp"
#include "client/render/scenery.hpp"
#include "common/endless/endless.hpp"
#include "tests/render/stage.hpp"
#include "tests/support/catch.hpp"

using namespace raywire;
using namespace raywire::test;

namespace {

/// The bundled endless city, seen from one cell of the world through any window around it.
struct EndlessStage {
    Image picture(const ChunkWindow& window, Cell eye, float degrees) {
        stage.renderer.show({assemble(window, city.map), *stage.renderer.scenery_kit()});
        stage.scene.camera =
            camera_at(glm::vec2(wrapped(eye - window.first.corner())) + 0.5F, degrees);
        return stage.picture();
    }
    ChunkWindow window_around(Cell cell) const {
        return generate_window(city.map.endless.value(), cell);
    }

    MapBundle city = load_map("endless").bundle;
    Stage stage{city.map, decode_art(city)};
};

int pixels_apart(const Image& a, const Image& b, int tolerance) {
    int count = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i) {
        const Rgba other = b.pixels[i];
        count +=
            int{difference(a.pixels[i], Colour(other.r, other.g, other.b) / 255.0F) > tolerance};
    }
    return count;
}

} // namespace

TEST_CASE("the picture of an endless city holds still when its window moves on, by day and at "
          "night in snow") {
    EndlessStage view;
    // Each is on an avenue, and is seen through two windows that differ along both axes.
    for (const Cell eye : {Cell{15, 3}, Cell{20'015, 20'099}, Cell{32'751, -32'765}}) {
        for (const Climate& climate :
             {Climate{{.hour = 13}}, Climate{{.hour = 22}, {.snow = 1, .cover = 0.5F}}}) {
            view.stage.scene.climate = climate;
            const Image before = view.picture(view.window_around(eye - 16), eye, 10);
            const ChunkWindow next = view.window_around(eye + 16);
            CAPTURE(eye.x, climate.day.hour);
            // Of 120,000. Coordinates round differently, which moves a few edges by a pixel.
            CHECK(pixels_apart(before, view.picture(next, eye, 10), 12) < 300);
            CHECK(pixels_apart(before, view.picture(next, eye + Cell(1, 0), 10), 12) > 5000);
        }
    }
}

TEST_CASE("haze hides whether a chunk beyond sight has come, however wide the view") {
    EndlessStage view;
    view.stage.size = {600, 150};
    view.stage.scene.climate.day.hour = 12; // Its shadows are short.
    const Cell eye{3, -14};
    const ChunkWindow whole = view.window_around(eye);
    ChunkWindow holed = whole;
    holed.at({3, 5}) = holed.at({4, 5}) = holed.at({5, 5}) = holed.at({5, 4}) = nullptr;
    const auto change = [&] {
        return pixels_apart(view.picture(whole, eye, 90), view.picture(holed, eye, 90), 12);
    };

    CHECK(change() > 200);
    view.stage.scene.sight = holed.sight_from(glm::vec2(eye - whole.first.corner()) + 0.5F);
    CHECK(change() == 0);
}
