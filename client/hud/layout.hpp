// Measures and paints that the parts of the HUD share.
#pragma once

#include "client/overlay/canvas.hpp"
#include "client/view/colours.hpp"
#include "client/view/item_looks.hpp"

#include <algorithm>

namespace raywire::hud {

/// Between the window's edge and anything on it.
constexpr float margin = 18;
/// The band along the bottom that the gauges take.
constexpr float gauge_height = 84;
constexpr Box minimap_box{{margin, margin}, {150, 150}};

/// Behind text, so that it reads against any wall.
constexpr Paint backing = faded(palette::night, 0.6F);

/// Light enough for text.
template <typename PlayerOrTeam>
Paint paint_of(const PlayerOrTeam& who) {
    return {0.35F + 0.65F * colour_of(who), 1};
}

/// A name, after its team's emblem if it has one.
inline Phrase with_emblem(std::string_view name, Team team) {
    return team == Team::none || name.empty() ? Phrase("{}", name)
                                              : Phrase("{} {}", emblem_of(team), name);
}

/// Centred on a point.
inline void draw_emblem(Canvas& canvas, glm::vec2 centre, Team team, float opacity = 1) {
    canvas.write(centre - glm::vec2(0, 0.58F * height_of(Font::small)), emblem_of(team),
                 {Font::small, faded(paint_of(team), opacity), Align::centre});
}

inline Paint paint_of(Lock key) {
    return {looks_of(key_to(key)).on_minimap, 1};
}

/// 1 while something of `age` is fresh, falling to 0 over the last `fade` of its `life`.
inline float opacity_at(Seconds age, Seconds life, Seconds fade) {
    return age < Seconds(0) ? 0 : std::clamp((life - age) / fade, 0.0F, 1.0F);
}

} // namespace raywire::hud
