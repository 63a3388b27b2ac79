// A window in the test's own process, on a virtual screen.
#pragma once

#include "client/window/window.hpp"
#include "tests/desktop/desktop.hpp"

namespace raywire::test {

struct OnScreen {
    static WindowOptions options_for(const Desktop& desktop) {
        ::setenv("DISPLAY", desktop.display().c_str(), 1);
        ::setenv("ALSOFT_DRIVERS", "null", 1);
        return {.size = glm::ivec2(320, 240), .vsync = 0};
    }

    Desktop desktop;
    Window window{options_for(desktop)};
};

} // namespace raywire::test
