// Owns the fonts, and Dear ImGui, of which only the draw list is used. Its widgets and its input
// change from release to release, so the menu has its own; its fonts must be baked whole in
// advance.
#pragma once

#include "client/overlay/canvas.hpp"

#include <memory>

namespace raywire {

class Painter;

/// The UI scale: pixels in a canvas unit. It moves in steps, so that resizing rarely rebuilds the
/// glyph atlas.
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
    std::unique_ptr<Painter> painter_;
    std::unique_ptr<Typeface> typeface_;
    std::unique_ptr<GlyphAtlas> atlas_;
    float scale_ = 0;
};

} // namespace raywire
