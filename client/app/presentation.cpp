#include "client/app/presentation.hpp"

#include "client/view/directions.hpp"
#include "client/view/scene_builder.hpp"

#include <glm/trigonometric.hpp>

namespace raywire {
namespace {

/// Room for a busy match. A busier one grows the lists once.
constexpr std::size_t usual_scene_size = 512;
constexpr std::chrono::seconds notice_time{8};

float widening_of(float field_of_view) {
    const auto half_width = [](float degrees) { return std::tan(glm::radians(degrees) / 2); };
    return half_width(field_of_view) / half_width(Settings::standard_field_of_view);
}

} // namespace

Presentation::Presentation(std::shared_ptr<const MapBundle> map, const Rules& rules,
                           Renderer renderer, Worker& worker)
    : map_(std::move(map)), rules_(rules), renderer_(std::move(renderer)), hud_(map_->map, rules),
      streamer_(worker), may_look_up_(invites_looking_up(map_->map)) {
    scene_.sprites.reserve(usual_scene_size);
    scene_.lights.reserve(usual_scene_size);
    scene_.marks.reserve(Marks::most);
    scene_.doors.reserve(usual_scene_size);
}

Intent Presentation::steer(const Controls& controls, const WorldView& view) {
    gaze_ = moved(gaze_, controls, may_look_up_);
    return intent_of(controls, gaze_, view);
}

void Presentation::observe(const WorldView& view, Duration elapsed, Audio& audio) {
    // A long frame must not use up the notice's time on screen.
    shown_for_ += std::min<Duration>(elapsed, std::chrono::milliseconds(250));
    effects_.observe(view);
    shake_.observe(view);
    hud_.observe(view, elapsed);
    streamer_.advance(elapsed);

    const glm::vec2 forward = direction_of(view.self.heading);
    audio.shift(view.shift);
    audio.set_listener(
        {view.self.position, screen_right(forward, map_->map.initial.mirrored()), forward});
    for (const Cue& cue : cues_.observe(view)) {
        if (cue.position) {
            audio.play_at(cue.sound, *cue.position, cue.muffled);
        } else {
            audio.play(cue.sound);
        }
    }
}

std::string_view Presentation::notice() const {
    return shown_for_ < notice_time ? renderer_.fallback_notice() : std::string_view();
}

void Presentation::draw_world(const RunningGame& game, const Settings& settings,
                              const Viewport& viewport) {
    const WorldView& view = game.view();
    camera_ = shake_.shaken(camera_of(view, gaze_, widening_of(settings.field_of_view)),
                            settings.flashes_and_shake);
    effects_.flashes = settings.flashes_and_shake;
    build_scene(view, camera_, effects_, scene_);
    if (view.chunks) {
        streamer_.update(view, renderer_, hud_);
        streamer_.fit(scene_, view);
    }
    scene_.climate = game.climate();
    has_drawn_ = true;
    redraw_world(viewport);
}

void Presentation::redraw_world(const Viewport& viewport) {
    renderer_.draw(scene_, viewport.size, viewport.scale);
}

} // namespace raywire
