#include "client/view/steering.hpp"

#include "client/view/directions.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr float steepest_pitch = 0.8F;
constexpr float zoom_per_notch = 1.2F;
constexpr float closest_zoom = 4;
constexpr float fallen_eye_height = 0.14F;
constexpr Seconds time_to_sink{0.45F};

/// The first weapon that is carried, going round from the held one in steps of `step`.
Weapon neighbouring_weapon(const Arsenal& arsenal, std::size_t step) {
    auto index = static_cast<std::size_t>(arsenal.held);
    do {
        index = (index + step) % weapon_count;
    } while (!arsenal.has(static_cast<Weapon>(index)));
    return static_cast<Weapon>(index);
}

std::optional<Weapon> chosen_weapon(const Controls& controls, const Arsenal& arsenal) {
    for (const Weapon weapon : all_weapons) {
        if (controls.pressed(action_for(weapon))) {
            return weapon;
        }
    }
    if (controls.pressed(Action::next_weapon)) {
        return neighbouring_weapon(arsenal, 1);
    }
    if (controls.pressed(Action::previous_weapon)) {
        return neighbouring_weapon(arsenal, weapon_count - 1);
    }
    return std::nullopt;
}

} // namespace

bool invites_looking_up(const Map& map) {
    if (map.grid.is_outdoors()) {
        return true;
    }
    for (Cell cell{0, 0}; cell.x < map.grid.size().x; ++cell.x) {
        for (cell.y = 0; cell.y < map.grid.size().y; ++cell.y) {
            const Tile& tile = map.grid.tile(cell);
            if (tile.kind != TileKind::open && tile.height > 1) {
                return true;
            }
        }
    }
    return false;
}

Gaze moved(Gaze gaze, const Controls& controls, bool may_look_up) {
    const float limit = may_look_up ? steepest_pitch : 0;
    gaze.pitch = std::clamp(gaze.pitch + controls.look / gaze.zoom, -limit, limit);
    gaze.zoom = std::clamp(gaze.zoom * std::pow(zoom_per_notch, controls.zoom), 1.0F, closest_zoom);
    return gaze;
}

Intent intent_of(const Controls& controls, const Gaze& gaze, const WorldView& view) {
    const float rightward = view.map->map.initial.mirrored() ? -1 : 1;
    return {.forward = controls.forward,
            .strafe = controls.strafe * rightward,
            .turn = -controls.turn * rightward / gaze.zoom,
            .run = controls.held(Action::run),
            .fire = controls.held(Action::fire),
            .use = controls.held(Action::use) || controls.pressed(Action::use),
            .weapon = chosen_weapon(controls, view.self.arsenal)};
}

Camera camera_at(const Map& map, glm::vec2 position, float heading) {
    return {.position = position,
            .direction = direction_of(heading),
            .plane_length = map.initial.plane_length(),
            .mirrored = map.initial.mirrored(),
            .eye_height = map.eye_height};
}

Camera camera_of(const WorldView& view, const Gaze& gaze, float widening) {
    Camera camera = camera_at(view.map->map, view.self.position, view.self.heading);
    camera.plane_length *= widening / gaze.zoom;
    camera.pitch = gaze.pitch;
    if (view.self.dead_for) {
        const float fallen = std::min(1.0F, *view.self.dead_for / time_to_sink);
        camera.eye_height = std::lerp(
            camera.eye_height, std::min(camera.eye_height, fallen_eye_height), fallen * fallen);
    }
    return camera;
}

} // namespace raywire
