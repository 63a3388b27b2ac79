// What the player sees and hears of a game on one map.
#pragma once

#include "client/app/running_game.hpp"
#include "client/app/scenery_streamer.hpp"
#include "client/audio/audio.hpp"
#include "client/hud/hud.hpp"
#include "client/render/renderer.hpp"
#include "client/settings/settings.hpp"
#include "client/view/camera_shake.hpp"
#include "client/view/effects.hpp"
#include "client/view/sound_cues.hpp"
#include "client/view/steering.hpp"

namespace raywire {

class Presentation {
public:
    Presentation(std::shared_ptr<const MapBundle> map, const Rules& rules, Renderer renderer,
                 Worker& worker);

    bool is_of(const WorldView& view) const {
        return view.map == map_ && view.match.rules == rules_;
    }

    /// Moves the gaze, and returns the rest of what `controls` ask for.
    Intent steer(const Controls& controls, const WorldView& view);
    /// Call once after each update of the game.
    void observe(const WorldView& view, Duration elapsed, Audio& audio);

    void draw_world(const RunningGame& game, const Settings& settings, const Viewport& viewport);
    /// Whether `draw_world` has been called, so that `redraw_world` has a picture to repeat.
    bool has_drawn() const { return has_drawn_; }
    void redraw_world(const Viewport& viewport);
    /// Call after `draw_world`.
    void draw_hud(Canvas& canvas, const WorldView& view, const HudSwitches& switches) const {
        hud_.draw(canvas, view, camera_, switches);
    }

    /// What the renderer cannot draw, for the first seconds on the map; otherwise empty.
    std::string_view notice() const;

private:
    std::shared_ptr<const MapBundle> map_;
    Rules rules_; ///< They decide which enemies have pictures, and what the minimap hides.
    Renderer renderer_;
    Hud hud_;
    SceneryStreamer streamer_;
    bool may_look_up_;
    bool has_drawn_ = false;
    Gaze gaze_;
    Effects effects_;
    CameraShake shake_;
    SoundCues cues_;
    Camera camera_; ///< From the view's origin, which the scene's may not be.
    Scene scene_;
    Duration shown_for_{};
};

} // namespace raywire
