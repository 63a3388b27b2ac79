// A virtual screen of a test's own, with a keyboard and a mouse, and no window manager.
#pragma once

#include "common/media/image.hpp"
#include "tests/desktop/process.hpp"

#include <glm/vec2.hpp>

namespace raywire::test {

class Desktop {
public:
    explicit Desktop(glm::ivec2 size = {320, 240});

    /// Such as ":7".
    const std::string& display() const { return display_; }
    /// Starts the game here, in a window of the screen's size unless the flags say otherwise.
    Process raywire(std::vector<std::string> flags,
                    std::vector<std::string> environment = {}) const;
    /// Runs xdotool here, and returns what it printed.
    std::string xdotool(std::vector<std::string> arguments) const;
    /// What is on the screen now.
    Image picture() const;

private:
    ScratchFolder folder_;
    glm::ivec2 size_;
    Process server_;
    std::string display_;
};

} // namespace raywire::test
