#include "client/gl/context.hpp"
#include "client/overlay/overlay.hpp"
#include "tests/app/on_screen.hpp"
#include "tests/support/catch.hpp"

namespace raywire::test {
namespace {

constexpr Rgba black{0, 0, 0};
constexpr Rgba red{255, 0, 0};
constexpr Rgba blue{0, 0, 255};

struct Painting : OnScreen {
    /// A canvas with a scale of 1, whose bottom left corner is in the window.
    static constexpr glm::ivec2 pixels{850, 640};
    static constexpr Box shown{{0, 400}, {320, 240}};

    template <typename Draw>
    Image frame_of(Draw draw) {
        Canvas canvas = overlay.begin(pixels);
        canvas.fill(shown, palette::black);
        draw(canvas);
        overlay.finish();
        Image frame = gl::read_pixels(window.size());
        REQUIRE(glGetError() == GL_NO_ERROR);
        return frame;
    }

    static Picture red_and_blue(Picture::Filter filter) {
        Image image = Image::filled(2, 1, red);
        image.at(1, 0) = blue;
        return {image, filter};
    }

    Overlay overlay;
};

TEST_CASE_METHOD(Painting,
                 "a picture is filtered only if it asks, and its edges go on outside it") {
    const auto filter = GENERATE(Picture::Filter::nearest, Picture::Filter::linear);
    const Picture picture = red_and_blue(filter);
    const Image frame = frame_of([&](Canvas& canvas) {
        canvas.image(picture, Box{{-1, -1}, {4, 3}}, shown);
    });
    CHECK(frame.at(0, 0) == red);
    CHECK(frame.at(319, 239) == blue);
    CHECK((frame.at(159, 120) == red) == (filter == Picture::Filter::nearest));
    CHECK((frame.at(160, 120) == blue) == (filter == Picture::Filter::nearest));
}

TEST_CASE_METHOD(Painting, "a picture is tinted, blended and clipped") {
    const Picture picture = red_and_blue(Picture::Filter::nearest);
    const Image frame = frame_of([&](Canvas& canvas) {
        canvas.begin_clip({{10, 420}, {100, 50}});
        canvas.image(picture, Box{{0, 0}, {2, 1}}, shown, {0.4F, 1, 1, 0.4F});
        canvas.end_clip();
    });
    for (const auto& [x, y] : {std::pair{10, 20}, {109, 69}}) {
        CHECK(frame.at(x, y) == Rgba{41, 0, 0});
    }
    for (const auto& [x, y] : {std::pair{9, 20}, {10, 19}, {110, 69}, {109, 70}}) {
        CHECK(frame.at(x, y) == black);
    }
}

TEST_CASE_METHOD(Painting, "more vertices are drawn than an index of 16 bits can name") {
    constexpr int rows = 100;
    const Image frame = frame_of([](Canvas& canvas) {
        for (int y = 0; y < rows; ++y) {
            for (int x = 0; x < 320; ++x) {
                canvas.fill({shown.corner + glm::vec2(x, y), {1, 1}}, {1, 0, 0, 1});
            }
        }
        canvas.triangle({0, 600}, {40, 600}, {0, 640}, {0, 0, 1, 1});
    });
    CHECK(std::ranges::count(frame.pixels, red) == 320 * rows);
    CHECK(frame.at(10, 210) == blue);
}

} // namespace
} // namespace raywire::test
