#include "client/hud/hud.hpp"

#include "client/hud/crosshair.hpp"
#include "client/hud/feeds.hpp"
#include "client/hud/flag_display.hpp"
#include "client/hud/gauges.hpp"
#include "client/hud/name_tags.hpp"
#include "client/hud/notices.hpp"
#include "client/hud/quest_display.hpp"
#include "client/hud/scoreboard.hpp"
#include "client/hud/wayfinding.hpp"

namespace raywire {

Hud::Hud(const Map& map, const Rules& rules)
    : minimap_(rules.is_coop() ? hud::Minimap::unexplored(map)
                               : hud::Minimap(hud::minimap_plan(map))) {}

void Hud::observe(const WorldView& view, Seconds frame) {
    minimap_.explore(view);
    feedback_.observe(view);
    graph_.record(frame, view.link);
}

void Hud::draw(Canvas& canvas, const WorldView& view, const Camera& camera,
               const HudSwitches& switches) const {
    const SelfView& self = view.self;
    const bool has_body = !self.spectating || self.following;
    const bool armed =
        view.match.rules.has_combat() && has_body && !self.dead_for && !view.match.over;

    hud::draw_flag_markers(canvas, icons_, view, camera);
    hud::draw_friend_markers(canvas, view, camera);
    hud::draw_name_tags(canvas, view, camera);
    if (armed) {
        weapon_.draw(canvas, view, feedback_);
        hud::draw_crosshair(canvas, view, feedback_, switches.crosshair);
    }
    hud::draw_hurts(canvas, camera, feedback_, view.clock, switches.flashes);
    if (armed) {
        hud::draw_health(canvas, icons_, self);
        hud::draw_keys(canvas, icons_, view.quest.keys);
        hud::draw_arsenal(canvas, icons_, self.arsenal, view.match.weapon_slots);
    }
    if (switches.minimap) {
        minimap_.draw(canvas, icons_, view, camera);
    }
    if (switches.minimap && view.chunks) {
        hud::draw_bearings(canvas, view, camera);
    }
    if (switches.graph) {
        graph_.draw(canvas);
    }
    if (switches.scoreboard || view.match.over) {
        hud::draw_scoreboard(canvas, icons_, view);
    } else {
        if (view.match.rules.is_coop()) {
            hud::draw_quest_bar(canvas, icons_, view);
            hud::draw_briefing(canvas, view, switches.bindings);
        } else {
            hud::draw_match_bar(canvas, view);
        }
        if (view.chunks) {
            hud::draw_compass(canvas, view, camera);
        }
        hud::draw_flag_states(canvas, icons_, view);
        hud::draw_kill_feed(canvas, icons_, view);
        hud::draw_notices(canvas, view, feedback_, switches.bindings);
    }
    hud::draw_chat(canvas, view, switches.typing);
}

} // namespace raywire
