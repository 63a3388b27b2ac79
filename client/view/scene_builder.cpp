#include "client/view/scene_builder.hpp"

#include "client/view/colours.hpp"
#include "client/view/directions.hpp"
#include "client/view/frames.hpp"
#include "client/view/item_looks.hpp"

#include <glm/geometric.hpp>

#include <numbers>

namespace raywire {
namespace {

/// Something nearer than this would fill the screen, as when players pass through each other.
constexpr float nearest_shown = 0.3F;
constexpr float body_shadow = 0.4F;

/// Goes from 0 to 1 and back, `per_second` times a second, alike on every client.
float pulse(const WorldView& view, double per_second, float phase = 0) {
    const double turns = view.server_seconds * per_second + phase;
    return static_cast<float>(0.5 + 0.5 * std::sin(turns * 2 * std::numbers::pi));
}

void add_sprite(Scene& scene, const MovingSprite& sprite) {
    if (glm::distance(glm::vec2(sprite.centre), scene.camera.position) >= nearest_shown) {
        scene.sprites.push_back(sprite);
    }
}

void add_players(const WorldView& view, const Effects& effects, Scene& scene) {
    for (const PlayerView& player : view.players) {
        const float shimmer = 0.33F + 0.35F * effects.flashes * (pulse(view, 3) - 0.5F);
        add_sprite(
            scene,
            {.centre = {player.position, 0.5F},
             .frame = player_frame(scene.camera, player),
             .tint = colour_of(player.tag),
             .flash = player.shielded ? shimmer : effects.hit_flash_at(player.position, view.clock),
             .shadow = body_shadow});
    }
}

/// A boss who starts under the sky has room to tower.
float scale_of(const EnemyView& enemy, const Map& map) {
    const bool towers = spec_of(enemy.kind).is_boss && enemy.number < map.enemies.size() &&
                        !map.grid.tile(Cell(map.enemies[enemy.number].position)).ceiling;
    return towers ? 1.45F : 1;
}

void add_enemies(const WorldView& view, const Effects& effects, Scene& scene) {
    for (const EnemyView& enemy : view.enemies) {
        if (!view.quest.cast[static_cast<std::size_t>(enemy.kind)]) {
            continue;
        }
        const float scale = scale_of(enemy, view.map->map);
        // The warning of an attack must show in the dark.
        const bool attacks =
            enemy.activity == Activity::winding_up || enemy.activity == Activity::striking;
        add_sprite(scene, {.centre = {enemy.position, scale / 2},
                           .size = glm::vec2(scale),
                           .frame = enemy_frame(scene.camera, enemy, view.quest.cast),
                           .full_bright = attacks,
                           .flash = effects.hit_flash_at(enemy.position, view.clock),
                           .shadow = body_shadow * scale});
    }
}

void add_pickups(const WorldView& view, Scene& scene) {
    for (const Pickup& pickup : view.pickups) {
        // A whole number of turns in a chunk, so that it holds when the origin moves.
        const float bob = pulse(view, 0.6, 0.375F * (pickup.position.x + pickup.position.y));
        // In an endless map they grow from nothing as they come into the snapshots, so none pops.
        const float to_spare =
            farthest_pickup - 2 - glm::distance(pickup.position, view.self.position);
        add_sprite(scene,
                   {.centre = {pickup.position, 0.51F + 0.05F * bob},
                    .size = glm::vec2(view.chunks ? std::clamp(to_spare / 8, 0.001F, 1.0F) : 1),
                    .frame = frame_of(Sheet::pickups, static_cast<int>(pickup.kind)),
                    .full_bright = true,
                    .shadow = 0.32F});
        if (spec_of(pickup.kind).key != Lock::none) {
            scene.lights.push_back({.position = {pickup.position, 0.5F},
                                    .colour = looks_of(pickup.kind).on_minimap,
                                    .radius = 2.5F});
        }
    }
}

void add_flags(const WorldView& view, Scene& scene) {
    constexpr int cloth_row = 0;
    constexpr int stand_row = 1;
    const auto wave = static_cast<float>(std::fmod(view.server_seconds * 1.25, 1));
    for (const FlagView& flag : view.flags) {
        const Colour colour = colour_of(flag.team);
        add_sprite(scene, {.centre = {flag.base, 0.5F},
                           .frame = frame_at(Sheet::flag, wave, stand_row),
                           .tint = colour,
                           .full_bright = true,
                           .shadow = 0.5F});
        if (!flag.in_view) {
            continue;
        }
        MovingSprite cloth{.centre = {flag.position, 0.5F},
                           .frame = frame_at(Sheet::flag, wave, cloth_row),
                           .tint = colour,
                           .full_bright = true};
        if (flag.state == FlagState::carried) {
            // Over the shoulder, and behind the carrier, whom it must not hide.
            const glm::vec2 ahead = scene.camera.direction;
            cloth.centre = {flag.position + 0.08F * ahead +
                                0.12F * screen_right(ahead, scene.camera.mirrored),
                            0.65F};
            cloth.size = glm::vec2(0.7F);
        }
        add_sprite(scene, cloth);
        scene.lights.push_back({.position = {flag.position, 0.7F}, .colour = colour, .radius = 3});
    }
}

void add_projectiles(const WorldView& view, Scene& scene) {
    for (const ProjectileView& projectile : view.projectiles) {
        const glm::vec3 centre{projectile.position, 0.42F};
        const int column = facing_column(scene.camera, projectile.position, projectile.heading);
        add_sprite(scene, {.centre = centre,
                           .frame = frame_of(Sheet::rocket, column),
                           .full_bright = true,
                           .shadow = 0.16F});
        scene.lights.push_back({.position = centre,
                                .colour = looks_of(projectile.weapon).projectile_light,
                                .radius = 3.5F});
    }
}

} // namespace

void build_scene(const WorldView& view, const Camera& camera, const Effects& effects,
                 Scene& scene) {
    scene.camera = camera;
    scene.climate = view.climate;
    scene.seconds = view.server_seconds;
    scene.flicker = effects.flashes;
    scene.sprites.clear();
    scene.lights.clear();
    scene.marks.clear();
    scene.doors.clear();

    add_players(view, effects, scene);
    add_enemies(view, effects, scene);
    add_pickups(view, scene);
    add_flags(view, scene);
    add_projectiles(view, scene);
    effects.add_to(scene, view);
    for (const DoorView& door : view.doors) {
        scene.doors.push_back({door.cell, door.opening});
    }
}

void shift_scene(Scene& scene, Cell by) {
    const glm::vec3 offset(by, 0);
    scene.camera.position += by;
    for (MovingSprite& sprite : scene.sprites) {
        sprite.centre += offset;
    }
    for (Light& light : scene.lights) {
        light.position += offset;
    }
    for (Decal& mark : scene.marks) {
        mark.centre += offset;
    }
    for (DoorOpening& door : scene.doors) {
        door.cell += by;
    }
}

} // namespace raywire
