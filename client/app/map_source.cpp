#include "client/app/map_source.hpp"

#include "common/generate/generate.hpp"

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
    LoadedMap loaded = load_and_resume(endless_map, std::nullopt).map;
    if (auto& world = loaded.bundle.map.endless) {
        world->seed = city.seed ? *city.seed : random_seed();
    }
    return loaded;
}

} // namespace

int random_seed() {
    return static_cast<int>(std::random_device()() % 1'000'000);
}

ResumedMap load_choice(const MapChoice& choice, const std::optional<SaveFolder>& saves) {
    return std::visit(
        Overloaded{[&saves](const std::string& name) { return load_and_resume(name, saves); },
                   [](RandomCity /*city*/) { return ResumedMap{random_city()}; },
                   [](RandomDungeon /*dungeon*/) { return ResumedMap{random_dungeon()}; },
                   [](const EndlessCity& city) { return ResumedMap{endless_city(city)}; }},
        choice);
}

} // namespace raywire
