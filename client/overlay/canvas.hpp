// Immediate-mode 2D drawing for the HUD and menus, in logical units that scale with the window.
#pragma once

#include "client/overlay/palette.hpp"
#include "client/overlay/phrase.hpp"
#include "client/overlay/picture.hpp"

#include <array>
#include <string_view>

struct ImDrawList;

namespace raywire {

class GlyphAtlas;
class Typeface;

enum class Font : std::uint8_t { small, body, large };
constexpr std::array<float, 3> font_heights = {17, 22, 44};

constexpr float height_of(Font font) {
    return font_heights.at(static_cast<std::size_t>(font));
}

enum class Align : std::uint8_t { left, centre, right };

struct TextStyle {
    Font font = Font::body;
    Paint paint = palette::text;
    Align align = Align::left;
    float wrap_width = 0; ///< 0: one line.
    /// Unless it is 0, wider text is condensed to this. That is for players' names: cut short, two
    /// could read the same.
    float max_width = 0;
};

struct Box {
    glm::vec2 corner{};
    glm::vec2 size{};

    static Box around(glm::vec2 centre, glm::vec2 size) { return {centre - size / 2.0F, size}; }
    glm::vec2 end() const { return corner + size; }
    glm::vec2 centre() const { return corner + size / 2.0F; }
    Box grown(float margin) const { return {corner - margin, size + 2 * margin}; }
    bool contains(glm::vec2 point) const {
        return point.x >= corner.x && point.y >= corner.y && point.x < end().x && point.y < end().y;
    }
};

/// Lasts for one frame. The origin is the top left corner, and there is room for at least
/// `least_size` units in any window down to 640x480. Everything goes into one ImGui draw list.
class Canvas {
public:
    static constexpr glm::vec2 least_size{850, 640};

    Canvas(ImDrawList& list, Typeface& typeface, GlyphAtlas& atlas, glm::ivec2 pixels, float scale)
        : list_(&list), typeface_(&typeface), atlas_(&atlas), pixels_(pixels), scale_(scale) {}

    glm::vec2 size() const { return glm::vec2(pixels_) / scale_; }
    glm::ivec2 pixels() const { return pixels_; }
    /// Pixels in a unit.
    float scale() const { return scale_; }

    /// Until the matching `end_clip`, nothing is drawn outside `box`.
    void begin_clip(const Box& box);
    void end_clip();

    void fill(const Box& box, Paint paint);
    /// A gradient, from the colours of the top left, top right, bottom right and bottom left
    /// corners.
    void shade(const Box& box, const std::array<Paint, 4>& corners);
    void outline(const Box& box, Paint paint);
    void line(glm::vec2 from, glm::vec2 to, float width, Paint paint);
    void ring(glm::vec2 centre, float radius, float width, Paint paint);
    void triangle(glm::vec2 a, glm::vec2 b, glm::vec2 c, Paint paint);

    /// Draws the `part` of `picture`, in its texels.
    void image(const Picture& picture, const Box& part, const Box& box,
               Paint tint = palette::white);
    /// The same for a rotated part, given by its corners in the order of `shade`.
    void image(const Picture& picture, const std::array<glm::vec2, 4>& part, const Box& box,
               Paint tint = palette::white);

    /// Draws one square of the icon sheet, in the same draw call as boxes and text.
    void icon(const Image& sheet, int index, glm::vec2 centre, float side, Paint paint);

    /// Draws text with a drop shadow, below `top` and aligned to it. Returns its size.
    glm::vec2 write(glm::vec2 top, std::string_view text, const TextStyle& style = {});
    glm::vec2 measure(std::string_view text, const TextStyle& style = {}) const;
    /// `text`, cut short with an ellipsis if it is wider than `width`.
    Phrase fitting(std::string_view text, Font font, float width) const;

private:
    int pixel_height(Font font) const;
    /// In pixels, and before any condensing.
    glm::vec2 natural_size(std::string_view text, const TextStyle& style) const;
    /// In parts of `GlyphAtlas::full_width`.
    int glyph_width(float natural_width, const TextStyle& style) const;
    /// Draws the glyphs alone, from the pixel `corner`.
    void stamp(glm::vec2 corner, std::string_view text, const TextStyle& style, int width,
               Paint paint);

    ImDrawList* list_;
    Typeface* typeface_;
    GlyphAtlas* atlas_;
    glm::ivec2 pixels_;
    float scale_;
};

} // namespace raywire
