#include "client/app/map_source.hpp"

#include "common/generate/generate.hpp"
#include "common/text/printable.hpp"

#include <spdlog/spdlog.h>

#include <random>

namespace raywire {
namespace {

/// Large enough to get lost in, and small enough to meet someone.
constexpr int city_size = 64;

LoadedMap random_city() {
    const int seed = random_seed();
    spdlog::info("to keep this city: raywire-tool generate city --seed {} --size {} -o city.yaml",
                 seed, city_size);
    return {.bundle = {fmt::format("city-{}", seed), generate_city(seed, city_size)}};
}

LoadedMap random_dungeon() {
    const int seed = random_seed();
    spdlog::info("to keep this dungeon: raywire-tool generate dungeon --seed {} -o dungeon.yaml",
                 seed);
    return {
        .bundle = {fmt::format("dungeon-{}", seed), generate_dungeon(seed, usual_dungeon_size)}};
}

LoadedMap endless_city(const EndlessCity& city) {
    LoadedMap loaded = load_map(endless_map);
    if (auto& world = loaded.bundle.map.endless) {
        world->seed = city.seed ? *city.seed : random_seed();
    }
    return loaded;
}

} // namespace

int random_seed() {
    return static_cast<int>(std::random_device()() % 1'000'000);
}

LoadedMap load_and_warn(const MapChoice& choice) {
    LoadedMap map =
        std::visit(Overloaded{[](const std::string& name) { return load_map(name); },
                              [](RandomCity /*city*/) { return random_city(); },
                              [](RandomDungeon /*dungeon*/) { return random_dungeon(); },
                              [](const EndlessCity& city) { return endless_city(city); }},
                   choice);
    for (const std::string& warning : map.warnings) {
        spdlog::warn("{}", printable(warning));
    }
    return map;
}

} // namespace raywire
