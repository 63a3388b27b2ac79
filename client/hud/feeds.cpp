#include "client/hud/feeds.hpp"

#include "client/hud/layout.hpp"
#include "client/overlay/phrase.hpp"

namespace raywire::hud {
namespace {

constexpr Seconds feed_fade{0.6F};
constexpr Seconds kill_life{6};
constexpr Seconds chat_life{9};
constexpr std::size_t most_kills = 5;
constexpr float kill_height = 26;
constexpr float feed_padding = 7;

void draw_kill(Canvas& canvas, const Icons& icons, const KillLine& kill, float top, float opacity) {
    // Both names fit beside the match bar, where the window allows.
    const float widest_name = std::clamp(canvas.size().x / 4 - 112, 120.0F, 300.0F);
    const auto style = [&](Team team, bool self) {
        const Paint paint = self && team == Team::none ? palette::accent : paint_of(team);
        return TextStyle{
            .font = Font::small, .paint = faded(paint, opacity), .max_width = widest_name};
    };
    const TextStyle killer = style(kill.killer_team, kill.by_self);
    const TextStyle victim = style(kill.victim_team, kill.of_self);
    constexpr float icon_room = 48;
    const Phrase killer_name = with_emblem(kill.killer, kill.killer_team);
    const Phrase victim_name = with_emblem(kill.victim, kill.victim_team);
    const float killer_width = canvas.measure(killer_name, killer).x;
    const float width =
        killer_width + icon_room + canvas.measure(victim_name, victim).x + 2 * feed_padding;
    const Box box{{canvas.size().x - margin - width, top}, {width, kill_height}};

    canvas.fill(box, faded(backing, opacity));
    if (kill.by_self || kill.of_self) {
        canvas.outline(box, faded(kill.of_self ? palette::danger : palette::accent, opacity));
    }
    const glm::vec2 pen = box.corner + glm::vec2(feed_padding, 4);
    canvas.write(pen, killer_name, killer);
    const bool is_weaponless = kill.killer.empty() || kill.by_enemy;
    icons.draw(canvas, is_weaponless ? Icon::skull : icon_of(kill.weapon),
               {pen.x + killer_width + icon_room / 2, box.centre().y}, is_weaponless ? 20 : 34,
               faded(palette::text, opacity));
    canvas.write(pen + glm::vec2(killer_width + icon_room, 0), victim_name, victim);
}

/// Returns the top of the line, which ends at `bottom`.
float draw_chat_line(Canvas& canvas, const ChatLine& line, float bottom, float opacity) {
    const bool notice = line.speaker.empty();
    const Phrase speaker("{}{}", with_emblem(line.speaker, line.team).c_str(), notice ? "" : ": ");
    const float indent = canvas.measure(speaker, {Font::small}).x;
    const TextStyle style{
        Font::small, faded(notice ? palette::cool : palette::text, opacity), Align::left,
        std::max(chat_entry_box(canvas).size.x - indent - 2 * feed_padding, 200.0F)};
    const glm::vec2 size =
        canvas.measure(line.text, style) + glm::vec2(indent + 2 * feed_padding, 4);
    const Box box{{margin, bottom - size.y}, size};

    canvas.fill(box, faded(backing, opacity));
    const Paint name = line.team == Team::none ? palette::accent : paint_of(line.team);
    canvas.write(box.corner + glm::vec2(feed_padding, 2), speaker,
                 {Font::small, faded(name, opacity)});
    canvas.write(box.corner + glm::vec2(feed_padding + indent, 2), line.text, style);
    return box.corner.y;
}

} // namespace

Box chat_entry_box(const Canvas& canvas) {
    return {{margin, canvas.size().y - gauge_height - 46}, {480, 38}};
}

void draw_kill_feed(Canvas& canvas, const Icons& icons, const WorldView& view) {
    float top = margin;
    for (std::size_t i = view.kills.size() - std::min(view.kills.size(), most_kills);
         i < view.kills.size(); ++i) {
        const KillLine& kill = view.kills[i];
        if (const float opacity = opacity_at(view.clock - kill.at, kill_life, feed_fade);
            opacity > 0) {
            draw_kill(canvas, icons, kill, top, opacity);
            top += kill_height + 5;
        }
    }
}

void draw_chat(Canvas& canvas, const WorldView& view, bool typing) {
    float bottom = chat_entry_box(canvas).corner.y - 4;
    const float ceiling = bottom - (typing ? 260.0F : 110.0F);
    for (auto line = view.chat.rbegin(); line != view.chat.rend() && bottom > ceiling; ++line) {
        const float opacity = typing ? 1 : opacity_at(view.clock - line->at, chat_life, feed_fade);
        if (opacity > 0) {
            bottom = draw_chat_line(canvas, *line, bottom, opacity);
        }
    }
}

} // namespace raywire::hud
