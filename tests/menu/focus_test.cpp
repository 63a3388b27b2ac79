#include "client/menu/focus.hpp"

#include "client/input/ui_input.hpp"
#include "tests/support/catch.hpp"

namespace raywire {
namespace {

/// Each letter is a widget. Returns the one that has the focus after a frame with this step.
char focused_after(Focus& focus, const std::vector<std::string>& rows, glm::ivec2 step) {
    focus.begin_frame(step);
    char focused = '?';
    for (std::size_t y = 0; y < rows.size(); ++y) {
        const float width = 12.0F / static_cast<float>(rows[y].size());
        for (std::size_t x = 0; x < rows[y].size(); ++x) {
            const Box box{glm::vec2(x, y) * glm::vec2(width, 1), {width, 1}};
            focused = focus.add(rows[y][x], box) ? rows[y][x] : focused;
        }
    }
    return focused;
}

} // namespace

TEST_CASE("the focus keeps its column, stops at a row's ends and goes round the page") {
    const std::vector<std::string> rows{"abc", "def", "g"};
    Focus focus;
    std::string path;
    for (const glm::ivec2 step :
         {glm::ivec2{0, 0}, {-1, 0}, {1, 0}, {1, 0}, {1, 0}, {0, 1}, {0, -1}, {0, -1}, {0, 1}}) {
        path += focused_after(focus, rows, step);
    }
    CHECK(path == "aabccfcgb");
}

TEST_CASE("the focus stays with its row as a list changes, or passes to the next") {
    Focus focus;
    focused_after(focus, {"a", "b", "c"}, {});
    REQUIRE(focused_after(focus, {"a", "b", "c"}, {0, 1}) == 'b');
    CHECK(focused_after(focus, {"n", "a", "b", "c"}, {}) == 'b');
    focused_after(focus, {"n", "a", "c"}, {});
    CHECK(focused_after(focus, {"n", "a", "c"}, {}) == 'c');
}

TEST_CASE("a leaning stick steps once, and repeats after 0.4 s") {
    Devices devices;
    devices.left_stick = {0, 1};
    UiInput input;
    std::vector<int> frames;
    for (int frame = 0; frame < 20; ++frame) {
        input.update(devices, std::chrono::milliseconds(30));
        if (input.step().y == 1) {
            frames.push_back(frame);
        }
    }
    CHECK(frames == std::vector{0, 14, 17});
}

} // namespace raywire
