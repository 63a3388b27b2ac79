// Owns Dear ImGui, of which only the fonts and the draw list are used. Its widgets and its input
// change from release to release, so the menu has its own.
#pragma once

#include "client/overlay/canvas.hpp"

#include <vector>

namespace raywire {

/// The UI scale: pixels in a canvas unit. It moves in steps, so that resizing rarely rebuilds the
/// font atlas.
float overlay_scale(glm::ivec2 pixels);

/// One exists at a time.
class Overlay {
public:
    Overlay();
    Overlay(const Overlay&) = delete;
    Overlay& operator=(const Overlay&) = delete;
    ~Overlay();

    /// The canvas lasts until `finish`.
    Canvas begin(glm::ivec2 pixels);
    /// Draws over whatever is in the window.
    void finish();

private:
    void build_fonts();

    std::vector<std::uint8_t> font_file_;
    std::array<ImFont*, 3> fonts_{};
    float scale_ = 0;
};

} // namespace raywire
