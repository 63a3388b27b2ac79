#include "common/wolf3d/campaign_converter.hpp"

#include "common/wolf3d/art_library.hpp"
#include "common/wolf3d/game_maps.hpp"
#include "common/wolf3d/level_converter.hpp"
#include "common/yaml/quoted.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace raywire::wolf3d {
namespace {

/// Where a secret exit in level `from` leads. The game's program decides that, and not its data.
std::optional<int> secret_level_of(int from, Edition edition) {
    if (edition == Edition::spear_of_destiny) {
        return from == 4 ? 19 : from == 12 ? std::optional(20) : std::nullopt;
    }
    constexpr int episode = 10; // Its last level is the secret one.
    const int last = (from + episode - 1) / episode * episode;
    return from != last ? std::optional(last) : std::nullopt;
}

void link_secret_levels(Conversion& conversion, Edition edition) {
    for (auto& [number, map] : conversion.levels) {
        if (std::ranges::none_of(map.exits, &Exit::secret)) {
            continue;
        }
        if (const auto target = secret_level_of(number, edition);
            target && conversion.levels.contains(*target)) {
            conversion.secret_routes.push_back({*target, number});
            continue;
        }
        for (Exit& exit : map.exits) {
            if (std::exchange(exit.secret, false)) {
                ++conversion.notes.approximated["secret exit to no level, as an ordinary one"];
            }
        }
    }
}

} // namespace

Conversion convert(const GameData& data) {
    const std::vector<SourceLevel> levels = read_levels(data.maphead, data.gamemaps);
    ArtLibrary art(data.vswap ? std::optional(Vswap(*data.vswap, data.edition)) : std::nullopt);
    Conversion conversion{data.edition == Edition::wolfenstein ? "Wolfenstein 3D"
                                                               : "Spear of Destiny"};
    for (const SourceLevel& level : levels) {
        if (auto map = convert_level(level, data.edition, art, conversion.notes)) {
            conversion.levels.emplace(level.number, std::move(*map));
        }
    }
    if (conversion.levels.empty()) {
        throw std::runtime_error(
            fmt::format("no level in {} has a start and either an exit or an enemy; it may be of "
                        "another game than Wolfenstein 3D or Spear of Destiny",
                        data.gamemaps.name));
    }
    link_secret_levels(conversion, data.edition);
    conversion.art = art.files();
    return conversion;
}

std::string level_file_name(int number) {
    return fmt::format("{:02}.yaml", number);
}

std::string campaign_text(const Conversion& conversion) {
    std::string text = fmt::format("title: {}\nlevels:\n", yaml::quoted(conversion.title));
    for (const auto& [number, map] : conversion.levels) {
        text += fmt::format("  - {}\n", level_file_name(number));
    }
    text += conversion.secret_routes.empty() ? "" : "secret_levels:\n";
    for (const auto& [level, from] : conversion.secret_routes) {
        text += fmt::format("  - {{level: {}, from: {}}}\n", level_file_name(level),
                            level_file_name(from));
    }
    return text;
}

} // namespace raywire::wolf3d
