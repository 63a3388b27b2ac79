#include "client/hud/caption.hpp"

#include "client/hud/layout.hpp"

namespace raywire::hud {

void draw_caption(Canvas& canvas, std::string_view text) {
    const TextStyle style{Font::body, palette::accent, Align::centre};
    const glm::vec2 size = canvas.measure(text, style);
    const glm::vec2 centre = canvas.size() * glm::vec2(0.5F, 0.6F);
    canvas.fill(Box::around(centre, size + glm::vec2(36, 18)), faded(palette::night, 0.85F));
    canvas.write(centre - glm::vec2(0, size.y / 2), text, style);
}

void draw_toast(Canvas& canvas, std::string_view text) {
    const TextStyle style{Font::small, palette::text, Align::left, canvas.size().x - 420};
    const glm::vec2 size = canvas.measure(text, style);
    const Box box{{(canvas.size().x - size.x) / 2, canvas.size().y - margin - size.y - 6}, size};
    canvas.fill(box.grown(6), faded(palette::night, 0.9F));
    canvas.write(box.corner, text, style);
}

} // namespace raywire::hud
