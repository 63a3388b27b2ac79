#include "client/hud/quest_display.hpp"

#include "client/hud/layout.hpp"
#include "client/hud/notices.hpp"
#include "client/hud/standings.hpp"

namespace raywire::hud {
namespace {

constexpr float tile_height = 86;
constexpr float tile_gap = 8;

struct Figure {
    Icon icon;
    const char* caption;
    Phrase text;
    bool is_full = false;
};

std::array<Figure, 4> figures_of(const QuestView& quest) {
    const auto figure = [](Icon icon, const char* caption, Tally::Share share) {
        return Figure{icon, caption, Phrase("{}/{}", share.done, share.all),
                      share.all > 0 && share.done >= share.all};
    };
    return {figure(Icon::skull, "Kills", quest.tally.kills),
            figure(Icon::secret, "Secrets", quest.tally.secrets),
            figure(Icon::treasure, "Treasure", quest.tally.treasure),
            Figure{Icon::clock, "Time",
                   minutes_and_seconds(std::chrono::floor<std::chrono::seconds>(quest.played))}};
}

void draw_boss_health(Canvas& canvas, int percent, float top) {
    const Box bar = Box::around({canvas.size().x / 2, top + 7}, {396, 10});
    canvas.fill(bar.grown(2), faded(palette::night, 0.85F));
    canvas.fill({bar.corner, bar.size * glm::vec2(static_cast<float>(percent) / 100, 1)},
                palette::danger);
}

std::string_view debriefing_of(const WorldView& view) {
    return view.match.over ? std::string_view(view.map->map.debriefing) : std::string_view();
}

} // namespace

void draw_quest_bar(Canvas& canvas, const Icons& icons, const WorldView& view) {
    constexpr glm::vec2 size{97, 28};
    glm::vec2 corner{canvas.size().x / 2 - 2 * size.x - 6, margin};
    for (const Figure& figure : figures_of(view.quest)) {
        const Paint paint = figure.is_full ? palette::good : palette::text;
        canvas.fill({corner, size}, backing);
        icons.draw(canvas, figure.icon, corner + glm::vec2(16, size.y / 2), 19, paint);
        canvas.write(corner + glm::vec2(size.x - 8, 5), figure.text,
                     {Font::small, paint, Align::right, 0, size.x - 36});
        corner.x += size.x + 4;
    }
    if (const int percent = view.quest.tally.boss_health; percent > 0) {
        draw_boss_health(canvas, percent, margin + size.y + 6);
    }
}

void draw_keys(Canvas& canvas, const Icons& icons, KeyRing keys) {
    constexpr float side = gauge_height - margin;
    Box box{{margin + 176, canvas.size().y - gauge_height}, {side - 14, side}};
    for (const Lock key : both_locks) {
        if (keys.opens(key)) {
            canvas.fill(box, backing);
            icons.draw(canvas, icon_of(key), box.centre(), 44, paint_of(key));
            box.corner.x += box.size.x + 4;
        }
    }
}

void draw_briefing(Canvas& canvas, const WorldView& view, const Bindings* bindings) {
    constexpr float padding = 12;
    constexpr float width = 480;
    constexpr float letters_a_second = 18;
    const Map& map = view.map->map;
    const Seconds life{4 + static_cast<float>(map.briefing.size()) / letters_a_second};
    const float opacity = opacity_at(view.clock - view.quest.entered_at, life, Seconds(1));
    if (opacity == 0 || view.quest.tally.boss_health > 0) {
        return;
    }
    const TextStyle style{Font::small, faded(palette::text, opacity), Align::left,
                          width - 2 * padding};
    const float text_height = map.briefing.empty() ? 0 : canvas.measure(map.briefing, style).y + 6;
    const float hint_height =
        bindings != nullptr && !view.self.spectating ? height_of(Font::small) + 6 : 0;
    const Box box{{(canvas.size().x - width) / 2, margin + 36},
                  {width, height_of(Font::body) + text_height + hint_height + 2 * padding}};
    canvas.fill(box, faded(palette::night, 0.8F * opacity));
    canvas.write(box.corner + padding, level_title(view),
                 {.paint = faded(palette::accent, opacity), .max_width = style.wrap_width});
    canvas.write(box.corner + glm::vec2(padding, padding + height_of(Font::body) + 6), map.briefing,
                 style);
    if (hint_height > 0) {
        canvas.write({box.corner.x + padding, box.end().y - padding - height_of(Font::small)},
                     Phrase("{}: push a wall, or use the exit", key_for(*bindings, Action::use)),
                     {Font::small, faded(palette::cool, opacity)});
    }
}

float tally_height(const Canvas& canvas, const WorldView& view, float width) {
    const std::string_view text = debriefing_of(view);
    return tile_height + 2 * tile_gap +
           (text.empty() ? 0
                         : canvas.measure(text, {.font = Font::small, .wrap_width = width}).y +
                               2 * tile_gap);
}

void draw_tally(Canvas& canvas, const Icons& icons, const WorldView& view, glm::vec2 corner,
                float width) {
    Box tile{corner, {(width - 3 * tile_gap) / 4, tile_height}};
    for (const Figure& figure : figures_of(view.quest)) {
        const Paint paint = figure.is_full ? palette::good : palette::text;
        canvas.fill(tile, faded(palette::slate, 0.6F));
        icons.draw(canvas, figure.icon, tile.corner + glm::vec2(20, 19), 20, palette::quiet);
        canvas.write(tile.corner + glm::vec2(38, 10), figure.caption,
                     {Font::small, palette::quiet});
        canvas.write({tile.centre().x, tile.corner.y + 34}, figure.text,
                     {Font::large, paint, Align::centre, 0, tile.size.x - 16});
        tile.corner.x += tile.size.x + tile_gap;
    }
    canvas.write(corner + glm::vec2(0, tile_height + 2 * tile_gap), debriefing_of(view),
                 {.font = Font::small, .wrap_width = width});
}

} // namespace raywire::hud
