#include "client/window/placement.hpp"
#include "tests/support/catch.hpp"

#include <array>

namespace raywire {
namespace {

TEST_CASE("a remembered size is kept, as far as the screen has room") {
    const Screen screen{.room = {.size = {1280, 720}}};
    CHECK(restored_on(screen, {900, 500}) == glm::ivec2(900, 500));
    CHECK(restored_on(screen, {2500, 600}) == glm::ivec2(1280, 600));
    CHECK(restored_on(screen, {1, 1}) == glm::ivec2(160, 120));
}

TEST_CASE("a new window fits a high-DPI screen, in the units that its system counts") {
    const DesktopArea room{{0, 0}, {2560, 1600}};
    CHECK(window_size_on({room, 2}, {}) == glm::ivec2(2133, 1600));
    // 80 units of its 800 are left for bars, and each unit is two pixels.
    const Screen wayland{room, 2, true, true};
    CHECK(window_size_on(wayland, {}) == glm::ivec2(960, 720));
    CHECK(window_size_on(wayland, glm::ivec2(800, 600)) == glm::ivec2(400, 300));
    CHECK(window_size_on({}, {}) == glm::ivec2(1333, 1000));
}

TEST_CASE("a window is centred, but its title bar stays on the screen") {
    const Screen screen{{{100, 0}, {1920, 1040}}, 1, false, true};
    CHECK(corner_to_centre({920, 640}, screen) == glm::ivec2(600, 200));
    CHECK(corner_to_centre({3000, 2000}, screen) == glm::ivec2(100, 40));
}

TEST_CASE("fullscreen takes the monitor that shows most of the window") {
    const std::array<DesktopArea, 2> monitors{{{{0, 0}, {1920, 1080}}, {{1920, 0}, {3840, 2160}}}};
    CHECK(monitor_showing({{1400, 100}, {800, 600}}, monitors) == 0);
    CHECK(monitor_showing({{1600, 100}, {800, 600}}, monitors) == 1);
    CHECK(monitor_showing({{-5000, -5000}, {800, 600}}, monitors) == 0);
}

TEST_CASE("a window keeps its shape as it shrinks to fit, and never grows") {
    CHECK(shrunk_to_fit({1333, 1000}, {1366, 768}) == glm::ivec2(1024, 768));
    CHECK(shrunk_to_fit({1333, 1000}, {1280, 1024}) == glm::ivec2(1280, 960));
    CHECK(shrunk_to_fit({1333, 1000}, {3840, 2160}) == glm::ivec2(1333, 1000));
}

} // namespace
} // namespace raywire
