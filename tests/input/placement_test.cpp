#include "client/window/placement.hpp"

#include <catch2/catch.hpp>

#include <array>

namespace raywire {
namespace {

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
