#include "client/gl/context.hpp"
#include "client/overlay/glyph_atlas.hpp"
#include "client/overlay/overlay.hpp"
#include "common/text/characters.hpp"
#include "tests/app/on_screen.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/eventually.hpp"

#include <glm/common.hpp>

#include <algorithm>

namespace raywire::test {
namespace {

struct Writing : OnScreen {
    /// Large enough for a scale of 1. The window shows its bottom left corner.
    static constexpr glm::ivec2 pixels{850, 640};

    Image frame_of(std::string_view text, const TextStyle& style = {}) {
        Canvas canvas = overlay.begin(pixels);
        canvas.fill({{0, 0}, canvas.size()}, palette::black);
        canvas.write({4, 410}, text, style);
        overlay.finish();
        return gl::read_pixels(window.size());
    }

    Writing() {
        REQUIRE(eventually([this] { return frame_of("一") != frame_of(""); }));
    }

    Overlay overlay;
};

/// The smallest box around all that is not black.
Box ink_of(const Image& image) {
    glm::vec2 low(1e6F);
    glm::vec2 high(0);
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            if (image.at(x, y).g > 0) {
                low = glm::min(low, glm::vec2(x, y));
                high = glm::max(high, glm::vec2(x + 1, y + 1));
            }
        }
    }
    return {low, high - low};
}

std::string ideographs(int first, int count) {
    std::string text;
    for (int i = first; i < first + count; ++i) {
        append_character(text, U'一' + i);
    }
    return text;
}

TEST_CASE_METHOD(Writing, "Chinese, Japanese and Korean names are drawn, each unlike the others") {
    std::vector<Image> pictures = {frame_of(""), frame_of("??"), frame_of("\uFFFD\uFFFD")};
    for (const char* name : {"王伟", "王偉", "李娜", "はな", "ハナ", "민준", "민주"}) {
        const Image picture = frame_of(name);
        CHECK(std::ranges::count(pictures, picture) == 0);
        pictures.push_back(picture);
    }
    // The sign for "one" is a single level stroke, as no box is.
    const Box one = ink_of(frame_of("一"));
    CHECK(one.size.x > 5 * one.size.y);
}

TEST_CASE_METHOD(Writing, "a name too wide for its place keeps the end that tells it apart") {
    const TextStyle style{.font = Font::small, .max_width = 120};
    const std::string start =
        GENERATE(std::string(28, 'W'), "Bartholomew the Magnificent", ideographs(0, 9));
    const Image second = frame_of(start + " (2)", style);
    CHECK_FALSE(second == frame_of(start + " (3)", style));
    CHECK(ink_of(second).size.x <= 122);
}

TEST_CASE_METHOD(Writing, "a title too wide for its place ends in an ellipsis") {
    const Canvas canvas = overlay.begin(pixels);
    const float room = canvas.measure("金曜の夜…").x;
    CHECK(std::string(canvas.fitting("金曜の夜のサーバー", Font::body, room)) == "金曜の夜…");
    CHECK(std::string(canvas.fitting("金曜の夜", Font::body, room)) == "金曜の夜");
    overlay.finish();
}

TEST_CASE_METHOD(Writing, "a frame draws only so many new characters, and the next ones the rest") {
    constexpr int budget = GlyphAtlas::most_new_glyphs_per_frame;
    const TextStyle style{.font = Font::small, .wrap_width = 256}; // Sixteen to a line.
    const std::string text = ideographs(100, 2 * budget);
    CHECK(ink_of(frame_of(text, style)).size.y == Approx(budget / 16 * 17).margin(4));
    CHECK(ink_of(frame_of(text, style)).size.y == Approx(2 * budget / 16 * 17).margin(4));
}

TEST_CASE_METHOD(Writing, "text is drawn as before after more characters than the atlas holds") {
    const Image before = frame_of("Ada 王伟");
    for (int first = 0; first < 6000; first += 60) {
        frame_of(ideographs(first, 60));
    }
    frame_of("Ada 王伟");
    CHECK(std::ranges::equal(frame_of("Ada 王伟").pixels, before.pixels));
}

} // namespace
} // namespace raywire::test
