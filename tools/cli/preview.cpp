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
constexpr std::string_view legend =
    "the start is white, spawns green, doors orange, pickups pink, "
    "sprites blue, lights yellow, meshes violet, and flags have a white ring";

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
    plan.player(map.initial.position, map.initial.degrees(), 0.22F, start_colour);

    write_file(options.output, encode_png(plan.image()));
    fmt::print("{}: {}\n", printable(options.output), legend);
    return 0;
}

} // namespace raywire::tool
