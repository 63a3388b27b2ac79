#include "tools/cli/preview.hpp"

#include "common/text/printable.hpp"
#include "platform/files.hpp"
#include "tools/cli/check.hpp"
#include "tools/cli/plan.hpp"

#include <fmt/core.h>

namespace raywire::tool {
namespace {

constexpr Rgba start_colour{255, 255, 255};
constexpr Rgba spawn_colour{60, 230, 90};
constexpr Rgba sprite_colour{70, 200, 255};
constexpr Rgba pickup_colour{255, 70, 160};
constexpr Rgba light_colour{255, 240, 90};
constexpr Rgba mesh_colour{170, 130, 255};
constexpr Rgba enemy_colour{255, 40, 30};
constexpr Rgba secret_colour{0, 255, 220};
constexpr std::string_view legend =
    "the start is white, spawns green, doors orange, pickups pink, "
    "sprites blue, lights yellow, meshes violet, and flags have a white ring";
constexpr std::string_view coop_legend = "; enemies are red, keys and their doors gold or silver, "
                                         "secrets turquoise, and exits large and green";

Rgba colour_of(Lock key) {
    return key == Lock::gold ? Rgba{255, 215, 0} : Rgba{215, 225, 240};
}

void draw_quest(Plan& plan, const Map& map) {
    for (const EnemySpawn& enemy : map.enemies) {
        plan.player(enemy.position, enemy.degrees, 0.3F, enemy_colour);
    }
    for (const Pickup& pickup : map.pickups) {
        if (const Lock key = spec_of(pickup.kind).key; key != Lock::none) {
            plan.dot(pickup.position, 0.45F, colour_of(key));
        }
    }
    for (const Door& door : map.grid.doors()) {
        if (const Lock lock = map.grid.tile(door.cell).lock; lock != Lock::none) {
            plan.dot(glm::vec2(door.cell) + 0.5F, 0.35F, colour_of(lock));
        }
    }
    for (const Cell secret : map.secrets) {
        plan.dot(glm::vec2(secret) + 0.5F, 0.35F, secret_colour);
    }
    for (const Exit& exit : map.exits) {
        plan.dot(glm::vec2(exit.cell) + 0.5F, 0.6F, spawn_colour);
    }
}

} // namespace

int preview(const PreviewOptions& options) {
    const Excerpt excerpt(load_reporting_warnings(options.map).bundle);
    const Map& map = excerpt.bundle.map;
    Plan plan(excerpt.bundle);
    for (const Mesh& mesh : map.meshes) {
        plan.dot(mesh.position, 0.2F, mesh_colour);
    }
    for (const Sprite& sprite : map.sprites) {
        plan.dot(sprite.position, 0.2F, sprite_colour);
    }
    for (const Light& light : map.lights) {
        plan.dot(light.position, 0.1F, light_colour);
    }
    for (const Pickup& pickup : map.pickups) {
        plan.dot(pickup.position, 0.27F, pickup_colour);
    }
    for (const Spawn& spawn : map.spawns) {
        plan.player(spawn.position, spawn.degrees, 0.35F, spawn_colour);
    }
    for (const FlagBase& flag : map.flags) {
        plan.flag(flag.position, flag.team);
    }
    draw_quest(plan, map);
    plan.player(map.initial.position, map.initial.degrees(), 0.22F, start_colour);

    write_file(options.output, encode_png(plan.image()));
    fmt::print("{}: {}{}\n", printable(options.output), legend,
               map.is_for_coop() ? coop_legend : "");
    return 0;
}

} // namespace raywire::tool
