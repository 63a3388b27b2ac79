#include "tools/cli/check.hpp"

#include "common/text/printable.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/map_writer.hpp"
#include "common/yaml/json.hpp"

#include <fmt/core.h>

#include <limits>

namespace raywire::tool {

LoadedMap load_reporting_warnings(const std::string& path_or_name) {
    LoadedMap loaded = load_map(path_or_name);
    for (const std::string& warning : loaded.warnings) {
        fmt::print(stderr, "warning: {}\n", warning);
    }
    return loaded;
}

std::string summary(const Map& map) {
    std::string text = fmt::format("{}x{} cells", map.grid.size().x, map.grid.size().y);
    const auto count = [&text](std::size_t number, std::string_view one, std::string_view many) {
        text += number == 0 ? "" : fmt::format(", {} {}", number, number == 1 ? one : many);
    };
    count(map.spawns.size(), "spawn", "spawns");
    count(map.grid.doors().size(), "door", "doors");
    count(map.pickups.size(), "pickup", "pickups");
    count(map.sprites.size(), "sprite", "sprites");
    count(map.lights.size(), "light", "lights");
    count(map.meshes.size(), "mesh", "meshes");
    return text;
}

int check(const CheckOptions& options) {
    const LoadedMap loaded = load_reporting_warnings(options.map);
    if (options.json) {
        constexpr auto any = std::numeric_limits<std::size_t>::max();
        const yaml::Document canonical(write_map(loaded.bundle.map), loaded.bundle.name,
                                       {.bytes = map_limits::file_bytes, .values = any});
        fmt::print("{}\n", yaml::to_json(canonical.root()));
    } else {
        fmt::print("{}: ok, {}\n", printable(loaded.paths.front().string()),
                   summary(loaded.bundle.map));
    }
    return 0;
}

} // namespace raywire::tool
