#include "client/hud/gauges.hpp"

#include "client/hud/layout.hpp"
#include "client/overlay/phrase.hpp"

namespace raywire::hud {
namespace {

constexpr glm::vec2 gauge_size{172, gauge_height - margin};

/// An icon and a number, over a bar that shows the number's share of `most`.
void draw_gauge(Canvas& canvas, const Icons& icons, glm::vec2 corner, Icon icon, int value,
                int most, Paint paint) {
    const float share =
        std::clamp(static_cast<float>(value) / static_cast<float>(most), 0.0F, 1.0F);
    const bool low = share <= 0.25F;
    canvas.fill({corner, gauge_size}, backing);
    icons.draw(canvas, icon, corner + glm::vec2(32, 29), 38, low ? palette::danger : paint);
    canvas.write(corner + glm::vec2(gauge_size.x - 14, 6), Phrase("{}", value),
                 {Font::large, low ? palette::danger : palette::text, Align::right});
    const Box bar{corner + glm::vec2(0, gauge_size.y - 7), {gauge_size.x * share, 7}};
    canvas.fill(bar, low ? palette::danger : paint);
}

} // namespace

void draw_health(Canvas& canvas, const Icons& icons, const SelfView& self) {
    draw_gauge(canvas, icons, {margin, canvas.size().y - gauge_height},
               self.shielded ? Icon::shield : Icon::health, std::max(self.health, 0), full_health,
               self.shielded ? palette::cool : palette::good);
}

void draw_arsenal(Canvas& canvas, const Icons& icons, const Arsenal& arsenal, std::size_t slots) {
    const glm::vec2 corner = canvas.size() - margin - gauge_size;
    draw_gauge(canvas, icons, corner, Icon::ammo, arsenal.ammo_of(arsenal.held),
               spec_of(arsenal.held).max_ammo, palette::accent);

    constexpr float gap = 4;
    constexpr glm::vec2 slot{(gauge_size.x + gap) / 3 - gap, 34};
    for (std::size_t index = 0; index < slots; ++index) {
        const auto weapon = static_cast<Weapon>(index);
        const float from_right = static_cast<float>(slots - index) * (slot.x + gap) - gap;
        const Box box{corner + glm::vec2(gauge_size.x - from_right, -slot.y - gap), slot};
        const bool held = weapon == arsenal.held;
        canvas.fill(box, held ? faded(palette::accent, 0.9F) : backing);
        const Paint idle = faded(palette::text, arsenal.has(weapon) ? 1 : 0.2F);
        icons.draw(canvas, icon_of(weapon), box.centre(), 42, held ? palette::night : idle);
    }
}

} // namespace raywire::hud
