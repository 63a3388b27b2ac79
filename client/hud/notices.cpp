#include "client/hud/notices.hpp"

#include "client/hud/flag_display.hpp"
#include "client/hud/layout.hpp"
#include "client/overlay/phrase.hpp"
#include "client/window/window.hpp"

namespace raywire::hud {
namespace {

/// One centred line on a backing, `share` of the way down the screen and `lines` lower.
void announce(Canvas& canvas, float share, float lines, std::string_view text, Paint paint,
              Font font = Font::body) {
    const glm::vec2 top = canvas.size() * glm::vec2(0.5F, share) + glm::vec2(0, lines * 38);
    const TextStyle style{font, paint, Align::centre};
    const glm::vec2 size = canvas.measure(text, style) + glm::vec2(12, 0);
    canvas.fill(Box{top - glm::vec2(size.x / 2, 0), size}.grown(6), faded(backing, paint.a));
    canvas.write(top, text, style);
}

/// How far down the screen good news goes. In co-op it is under the briefing.
float news_height(const WorldView& view) {
    return view.match.rules.is_coop() ? 0.32F : 0.22F;
}

const KillLine* latest_kill(const WorldView& view, bool KillLine::*role) {
    const auto found = std::find_if(view.kills.rbegin(), view.kills.rend(),
                                    [role](const KillLine& kill) { return kill.*role; });
    return found != view.kills.rend() ? &*found : nullptr;
}

void announce_death(Canvas& canvas, const WorldView& view, Seconds dead_for,
                    const Bindings* bindings) {
    const KillLine* kill = latest_kill(view, &KillLine::of_self);
    if (kill != nullptr && view.clock - kill->at < dead_for + Seconds(1)) {
        announce(canvas, 0.3F, 0,
                 kill->killer.empty()
                     ? Phrase("You blew yourself up")
                     : Phrase("{} by {}", kill->by_enemy ? "Killed" : "Fragged", kill->killer),
                 palette::danger);
    }
    if (bindings != nullptr && dead_for >= Seconds(1)) {
        announce(canvas, 0.3F, 1, Phrase("Press {} to respawn", key_for(*bindings, Action::fire)),
                 palette::text);
    }
}

void announce_gains(Canvas& canvas, const WorldView& view, const Feedback& feedback) {
    constexpr Seconds life{1.8F};
    constexpr Seconds fade{0.4F};
    const KillLine* kill = latest_kill(view, &KillLine::by_self);
    if (kill != nullptr && !kill->of_self) {
        if (const float opacity = opacity_at(view.clock - kill->at, life, fade); opacity > 0) {
            announce(canvas, 0.22F, 0, Phrase("You fragged {}", kill->victim),
                     faded(palette::accent, opacity));
        }
    }
    if (const float opacity = opacity_at(view.clock - feedback.pickup_at, life, fade);
        opacity > 0) {
        announce(canvas, news_height(view), 1, Phrase("+ {}", item_of(feedback.pickup).caption),
                 faded(palette::good, opacity));
    }
}

void announce_quest(Canvas& canvas, const WorldView& view, const Feedback& feedback,
                    const Bindings* bindings) {
    const QuestView& quest = view.quest;
    if (const float opacity =
            opacity_at(view.clock - feedback.secret_at, Seconds(2.5F), Seconds(0.5F));
        opacity > 0) {
        announce(canvas, news_height(view), 0, "A secret!", faded(palette::accent, opacity));
    }
    if (quest.lacks_key != Lock::none) {
        announce(canvas, 0.6F, 0, Phrase("Locked: find the {} key", name_of(quest.lacks_key)),
                 paint_of(quest.lacks_key));
    } else if (quest.at_exit && bindings != nullptr) {
        announce(canvas, 0.6F, 0,
                 Phrase("Press {} to leave the level", key_for(*bindings, Action::use)),
                 palette::good);
    }
}

void announce_flags(Canvas& canvas, const WorldView& view) {
    const FlagLine& line = view.flag_line;
    if (const float opacity = opacity_at(view.clock - line.at, Seconds(3), Seconds(0.5F));
        opacity > 0) {
        announce(canvas, 0.22F, -1, flag_news(line, view.self.tag.id),
                 faded(paint_of(line.event.flag), opacity));
    }
    if (const Phrase advice = carrier_advice(view);
        !view.self.spectating && !std::string_view(advice).empty()) {
        announce(canvas, 0.22F, 2, advice, paint_of(opponent_of(view.self.tag.team)), Font::small);
    }
}

void announce_spectating(Canvas& canvas, const SelfView& self, const Bindings* bindings) {
    if (self.idle) {
        announce(canvas, 0.3F, 0, "Idle: you are only watching", palette::accent);
        announce(canvas, 0.3F, 1, "Move to play again", palette::text);
        return;
    }
    announce(canvas, 1, -2.4F,
             self.following ? Phrase("Following {}", self.tag.name) : Phrase("Spectating"),
             palette::accent);
    if (bindings != nullptr) {
        announce(canvas, 1, -1.4F,
                 Phrase("{}: follow {}", key_for(*bindings, Action::fire),
                        self.following ? "another    Move: roam freely" : "a player"),
                 palette::text, Font::small);
    }
}

} // namespace

std::string key_for(const Bindings& bindings, Action action, bool (*wanted)(Button)) {
    const Slots& slots = bindings.of(action);
    const auto* bound = std::ranges::find_if(slots, wanted);
    return button_label(bound != slots.end() ? *bound : Button::none);
}

void draw_notices(Canvas& canvas, const WorldView& view, const Feedback& feedback,
                  const Bindings* bindings) {
    if (view.link.reconnecting) {
        announce(
            canvas, 0, view.chunks ? 3 : 2,
            Phrase("Reconnecting: no word from the server for {:.0f} s", view.link.silence.count()),
            palette::danger);
    } else if (view.chunks && view.chunks->sight_from(view.self.position) < 8) {
        announce(canvas, 0.3F, 2, "Waiting for the city to arrive", palette::accent);
    }
    announce_flags(canvas, view);
    announce_quest(canvas, view, feedback, bindings);
    if (view.self.spectating) {
        announce_spectating(canvas, view.self, bindings);
    } else if (view.self.dead_for) {
        announce_death(canvas, view, *view.self.dead_for, bindings);
    } else {
        announce_gains(canvas, view, feedback);
    }
}

void draw_key_hints(Canvas& canvas, const WorldView& view, const ControlSettings& controls,
                    bool alone) {
    const float opacity = opacity_at(view.clock, Seconds(8), Seconds(1));
    // A carrier's advice stands in the same place.
    if (opacity == 0 || view.self.dead_for || !std::string_view(carrier_advice(view)).empty()) {
        return;
    }
    const auto key = [&controls](Action action) { return key_for(controls.bindings, action); };
    const Phrase hints("{} {} {} {}: move    {}: run    {}: scores    {}: menu",
                       key(Action::forward), key(Action::left), key(Action::back),
                       key(Action::right), key(Action::run), key(Action::scoreboard),
                       controls.scheme == Scheme::classic ? key(Action::menu) : "Esc");
    announce(canvas, news_height(view), 2, hints, faded(palette::text, opacity), Font::small);
    if (alone && view.chunks) {
        announce(canvas, 0.22F, 3, Phrase("{}: a new city", key(Action::new_city)),
                 faded(palette::text, opacity), Font::small);
    }
}

void draw_problem(Canvas& canvas, std::string_view heading, std::string_view text) {
    constexpr float padding = 14;
    const float width = std::min(canvas.size().x - 2 * margin, 820.0F);
    const TextStyle style{.font = Font::small, .wrap_width = width - 2 * padding};
    const float height = canvas.measure(text, style).y + height_of(Font::body) + 2.5F * padding;
    const Box box{{(canvas.size().x - width) / 2, 190}, {width, height}};
    canvas.fill(box, faded(palette::night, 0.92F));
    canvas.outline(box, palette::danger);
    canvas.write(box.corner + padding, heading, {Font::body, palette::danger});
    canvas.write(box.corner + glm::vec2(padding, 1.5F * padding + height_of(Font::body)), text,
                 style);
}

void draw_progress(Canvas& canvas, const WorldView& view, std::string_view destination) {
    const glm::vec2 centre = canvas.size() / 2.0F;
    const bool downloading = view.stage != Stage::connecting;
    canvas.fill({{0, 0}, canvas.size()}, palette::night);
    canvas.write(centre - glm::vec2(0, 110),
                 view.link.reconnecting ? "Reconnecting"
                 : downloading          ? "Loading the map"
                                        : "Connecting",
                 {Font::large, palette::accent, Align::centre});
    const std::string_view where = view.server_name.empty() ? destination : view.server_name;
    canvas.write(centre - glm::vec2(0, 52), canvas.fitting(where, Font::body, 780),
                 {Font::body, palette::text, Align::centre});
    if (downloading && view.bytes_to_load > 0) {
        const Box bar = Box::around(centre, {520, 16});
        const float share =
            static_cast<float>(view.bytes_loaded) / static_cast<float>(view.bytes_to_load);
        canvas.fill(bar, palette::slate);
        canvas.fill({bar.corner, bar.size * glm::vec2(std::min(share, 1.0F), 1)}, palette::accent);
        canvas.write(
            centre + glm::vec2(0, 20),
            Phrase("{} of {} kB", view.bytes_loaded / 1000, (view.bytes_to_load + 999) / 1000),
            {Font::small, palette::text, Align::centre});
    }
    canvas.write(centre + glm::vec2(0, 90), "Esc cancels",
                 {Font::small, palette::quiet, Align::centre});
}

} // namespace raywire::hud
