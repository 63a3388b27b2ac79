#include "client/hud/replay_bar.hpp"

#include "client/hud/layout.hpp"
#include "client/hud/notices.hpp"
#include "client/hud/standings.hpp"

namespace raywire::hud {

void draw_replay_bar(Canvas& canvas, const ReplayStatus& replay, const Bindings& bindings) {
    constexpr glm::vec2 size{450, 80};
    const Box panel{{(canvas.size().x - size.x) / 2, canvas.size().y - margin - size.y}, size};
    const Box inside = panel.grown(-10);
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

    const auto key = [&bindings](Action action) { return key_for(bindings, action); };
    canvas.write({inside.centre().x, inside.corner.y + 44},
                 Phrase("{} pause · {}/{} seek · {}/{} speed", key(Action::fire),
                        key(Action::turn_left), key(Action::turn_right), key(Action::forward),
                        key(Action::back)),
                 {Font::small, palette::quiet, Align::centre});
}

} // namespace raywire::hud
