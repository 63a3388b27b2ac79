// The three ways to run frames: until the player quits, up to a screenshot, and against the clock.
#pragma once

#include "client/window/window.hpp"
#include "common/rules/units.hpp"

#include <filesystem>
#include <functional>

namespace raywire {

enum class FrameResult : std::uint8_t {
    waiting,
    playing,
    skipped, ///< Nothing was drawn, so there is nothing to swap.
    quit,
};

/// Reads the input and draws the next frame, but does not swap.
using DrawFrame = std::function<FrameResult(Duration elapsed)>;

/// Makes Ctrl+C and SIGTERM end a loop as closing the window does, so that the server is told
/// and a replay is written whole.
void stop_loops_on_signals();

/// Also ends when the window is closed. The other two then throw.
void run_until_quit(Window& window, const DrawFrame& draw);

/// Writes the first frame that is at least `after` into play, as a PNG.
void take_screenshot(Window& window, const DrawFrame& draw, Seconds after,
                     const std::filesystem::path& file);

/// Times `frames` frames of play and as many baseline frames, and returns the report as JSON.
std::string benchmark(Window& window, const DrawFrame& draw, int frames);

} // namespace raywire
