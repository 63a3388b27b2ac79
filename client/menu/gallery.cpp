#include "client/menu/gallery.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr std::size_t card_columns = 4;
constexpr float card_gap = 6;
constexpr float card_height = 60;

/// One of nearly the card's shape covers it, and loses its edges. Any other is shown whole.
void draw_picture(Canvas& canvas, const Box& box, const Picture& picture, Paint paint) {
    const glm::vec2 size = picture.size();
    const auto [whole, covering] = std::minmax({box.size.x / size.x, box.size.y / size.y});
    const float scale = covering < 1.4F * whole ? covering : whole;
    const glm::vec2 shown = glm::min(size * scale, box.size);
    canvas.image(picture, Box::around(size / 2.0F, shown / scale), Box::around(box.centre(), shown),
                 paint);
}

void draw_card(Canvas& canvas, const Box& box, const GalleryCard& card, bool chosen, bool hovered) {
    if (chosen) {
        canvas.fill(box.grown(card_gap / 2), palette::accent);
    }
    canvas.fill(box, palette::slate);
    if (card.picture != nullptr) {
        draw_picture(canvas, box, *card.picture,
                     chosen || hovered ? palette::white : Paint{0.7F, 0.7F, 0.7F, 1});
    }
    const float height = height_of(Font::small) + 3;
    const Box label{{box.corner.x, box.end().y - height}, {box.size.x, height}};
    canvas.write({box.centre().x, box.corner.y}, card.sign,
                 {.font = Font::large, .paint = palette::quiet, .align = Align::centre});
    canvas.fill(label, faded(palette::night, 0.75F));
    canvas.write({label.centre().x, label.corner.y + 1}, card.caption,
                 {.font = Font::small,
                  .paint = chosen ? palette::accent : palette::text,
                  .align = Align::centre,
                  .max_width = box.size.x - 6});
}

} // namespace

std::size_t draw_gallery(Form& form, std::size_t count, std::size_t chosen,
                         const std::function<GalleryCard(std::size_t)>& card_at) {
    const std::size_t first = chosen - chosen % cards_on_a_page;
    const std::size_t rows = (std::min(count, cards_on_a_page) + card_columns - 1) / card_columns;
    const Box area = form.next_row(static_cast<float>(rows) * (card_height + card_gap));
    const glm::vec2 pitch{area.size.x / card_columns, card_height + card_gap};
    std::size_t clicked = chosen;
    for (std::size_t index = first; index < std::min(first + cards_on_a_page, count); ++index) {
        const std::size_t row = (index - first) / card_columns;
        const glm::vec2 place(index % card_columns, row);
        const Box box = Box{area.corner + place * pitch, pitch}.grown(-card_gap / 2);
        const bool hovered = form.points_at(box);
        draw_card(form.canvas(), box, card_at(index), index == chosen, hovered);
        clicked = hovered && form.input().devices().pressed(Button::mouse_left) ? index : clicked;
    }
    return clicked;
}

} // namespace raywire
