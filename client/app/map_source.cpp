#include "client/app/map_source.hpp"

#include "common/generate/generate.hpp"
#include "common/text/printable.hpp"

#include <spdlog/spdlog.h>

#include <random>

namespace raywire {
namespace {

/// Large enough to get lost in, and small enough to meet someone.
constexpr int city_size = 64;
constexpr unsigned city_count = 1'000'000;

LoadedMap random_city() {
    const unsigned seed = std::random_device()() % city_count;
    spdlog::info("to keep this city: raywire-tool generate city --seed {} --size {} -o city.yaml",
                 seed, city_size);
    return {.bundle = {fmt::format("city-{}", seed), generate_city(seed, city_size)}};
}

} // namespace

LoadedMap load_and_warn(const MapChoice& choice) {
    const auto* name = std::get_if<std::string>(&choice);
    LoadedMap map = name != nullptr ? load_map(*name) : random_city();
    for (const std::string& warning : map.warnings) {
        spdlog::warn("{}", printable(warning));
    }
    return map;
}

} // namespace raywire
