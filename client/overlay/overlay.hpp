// Owns Dear ImGui: its fonts at the window's scale, its input, and drawing what it gathers.
#pragma once

#include "client/overlay/canvas.hpp"
#include "client/window/window.hpp"

#include <chrono>
#include <vector>

namespace raywire {

/// Pixels in one of a canvas's units, in steps, so that resizing rarely rebuilds the fonts.
float overlay_scale(glm::ivec2 pixels);

/// One exists at a time.
class Overlay {
public:
    explicit Overlay(Window& window);
    Overlay(const Overlay&) = delete;
    Overlay& operator=(const Overlay&) = delete;
    ~Overlay();

    /// ImGui may be called from here until `finish`. The canvas lies behind its windows.
    Canvas begin(const Devices& devices, std::chrono::duration<float> elapsed);
    /// Draws over whatever is in the window.
    void finish();
    /// Whether the keyboard is going to a text field.
    bool typing() const;

private:
    void build_fonts();

    Window& window_;
    std::vector<std::uint8_t> font_file_;
    std::array<ImFont*, 3> fonts_{};
    float scale_ = 0;
};

} // namespace raywire
