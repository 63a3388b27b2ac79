#include "client/hud/replay_bar.hpp"

#include "client/hud/layout.hpp"
#include "client/hud/notices.hpp"
#include "client/hud/standings.hpp"

namespace raywire::hud {
namespace {

constexpr float bar_padding = 10;

Box panel_on(const Canvas& canvas) {
    constexpr glm::vec2 size{450, 80};
    // Within the gauges' band, since the weapons' slots reach over it.
    return {{(canvas.size().x - size.x) / 2, canvas.size().y - gauge_height}, size};
}

} // namespace

std::optional<Seconds> replay_moment_at(const Canvas& canvas, const ReplayStatus& replay,
                                        glm::vec2 pixel) {
    const Box panel = panel_on(canvas);
    const glm::vec2 point = pixel / canvas.scale() - panel.corner;
    if (point.x < 0 || point.y < 0 || point.x > panel.size.x || point.y > panel.size.y) {
        return std::nullopt;
    }
    return replay.length *
           std::clamp((point.x - bar_padding) / (panel.size.x - 2 * bar_padding), 0.0F, 1.0F);
}

void draw_replay_bar(Canvas& canvas, const ReplayStatus& replay, const Bindings& bindings) {
    const Box panel = panel_on(canvas);
    const Box inside = panel.grown(-bar_padding);
    canvas.fill(panel, faded(palette::night, 0.85F));

    const bool over = replay.position >= replay.length;
    const char* state = over ? "The end" : replay.paused ? "Paused" : "Replay";
    canvas.write(inside.corner, Phrase("{}  {}×", state, replay.speed),
                 {Font::body, palette::accent});
    canvas.write({inside.end().x, inside.corner.y},
                 Phrase("{} / {}", minutes_and_seconds(replay.position).c_str(),
                        minutes_and_seconds(replay.length).c_str()),
                 {Font::body, palette::text, Align::right});

    const Box track{inside.corner + glm::vec2(0, 29), {inside.size.x, 7}};
    canvas.fill(track, palette::slate);
    canvas.fill(
        {track.corner, track.size * glm::vec2(over ? 1 : replay.position / replay.length, 1)},
        palette::accent);

    const auto key = [&bindings](Action action) { return key_for(bindings, action, is_key); };
    canvas.write({inside.centre().x, inside.corner.y + 44},
                 Phrase("{} pause · {}/{} seek · {}/{} speed", key(Action::fire),
                        key(Action::turn_left), key(Action::turn_right), key(Action::forward),
                        key(Action::back)),
                 {Font::small, palette::quiet, Align::centre});
}

} // namespace raywire::hud
