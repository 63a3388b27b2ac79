#include "tools/cli/check.hpp"

#include "common/text/printable.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/map_writer.hpp"
#include "common/yaml/document.hpp"
#include "server/game/walkthrough.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <limits>

namespace raywire::tool {

namespace {

/// For what `write_map` wrote, where text that could pass for a number or a boolean is in quotes.
nlohmann::ordered_json json_of(const yaml::Value& value) {
    if (value.is_mapping()) {
        auto object = nlohmann::ordered_json::object();
        for (const auto& [key, entry] : value.entries()) {
            object[key.text()] = json_of(entry);
        }
        return object;
    }
    if (value.is_list()) {
        auto array = nlohmann::ordered_json::array();
        for (const yaml::Value& item : value.items(std::numeric_limits<std::size_t>::max())) {
            array.push_back(json_of(item));
        }
        return array;
    }
    const bool is_literal =
        !value.is_quoted() && (value.is_number() || value.is("true") || value.is("false"));
    return is_literal ? nlohmann::ordered_json::parse(value.text())
                      : nlohmann::ordered_json(value.text());
}

/// A line for each of the map's keys. Indenting further would take a line for each cell.
void print_map_json(const MapBundle& bundle) {
    constexpr auto any = std::numeric_limits<std::size_t>::max();
    const yaml::Document canonical(write_map(bundle.map), bundle.name,
                                   {.bytes = map_limits::file_bytes, .values = any});
    std::vector<std::string> lines;
    for (const auto& [key, value] : canonical.root().entries()) {
        lines.push_back(fmt::format("  \"{}\": {}", key.text(), json_of(value).dump()));
    }
    fmt::print("{{\n{}\n}}\n", fmt::join(lines, ",\n"));
}

void print_campaign_json(const Campaign& campaign) {
    nlohmann::ordered_json json = {{"title", campaign.title}, {"levels", campaign.levels}};
    for (const auto& [level, from] : campaign.secret_levels) {
        json["secret_levels"].push_back(
            {{"level", campaign.levels[level]}, {"from", campaign.levels[from]}});
    }
    fmt::print("{}\n", json.dump(2));
}

LoadedMap with_warnings_printed(LoadedMap loaded) {
    for (const std::string& warning : loaded.warnings) {
        fmt::print(stderr, "warning: {}\n", warning);
    }
    return loaded;
}

/// Says what cannot be reached in co-op. False where the level cannot be finished.
bool can_be_finished(const LoadedMap& loaded) {
    const Map& map = loaded.bundle.map;
    const bool has_keys = std::ranges::any_of(
        map.pickups, [](const Pickup& pickup) { return spec_of(pickup.kind).key != Lock::none; });
    if (!map.is_for_coop() && !has_keys) {
        return true;
    }
    const std::string file = printable(loaded.paths.front().string());
    const Walkthrough walkthrough = walk_through(Level({.map = map}), loaded.name_place);
    for (const std::string& warning : walkthrough.warnings) {
        fmt::print(stderr, "warning: {}: {}\n", file, warning);
    }
    for (const std::string& mistake : walkthrough.mistakes) {
        fmt::print(stderr, "raywire-tool: {}: {}\n", file, mistake);
    }
    return walkthrough.mistakes.empty();
}

bool check_one(const LoadedMap& loaded, bool prints_summary) {
    const bool is_sound = can_be_finished(loaded);
    if (is_sound && prints_summary) {
        fmt::print("{}: ok, {}\n", printable(loaded.paths.front().string()),
                   summary(loaded.bundle.map));
    }
    return is_sound;
}

} // namespace

LoadedMap load_reporting_warnings(const std::string& path_or_name) {
    return with_warnings_printed(load_map(path_or_name));
}

std::optional<LoadedMap> load_next_level(const MapBundle& bundle) {
    const std::optional<Chapter>& chapter = bundle.chapter;
    if (!chapter || chapter->was_named || chapter->is_last()) {
        return std::nullopt;
    }
    return with_warnings_printed(load_chapter({chapter->campaign, chapter->index + 1}));
}

std::string summary(const Map& map) {
    if (const auto& world = map.endless) {
        return fmt::format("an endless {} of seed {}",
                           Endless::kind_names.at(static_cast<std::size_t>(world->kind)),
                           world->seed);
    }
    std::string text = fmt::format("{}x{} cells", map.grid.size().x, map.grid.size().y);
    const auto count = [&text](std::size_t number, std::string_view one, std::string_view many) {
        text += number == 0 ? "" : fmt::format(", {} {}", number, number == 1 ? one : many);
    };
    count(map.spawns.size(), "spawn", "spawns");
    count(map.grid.doors().size(), "door", "doors");
    count(map.pickups.size(), "pickup", "pickups");
    count(map.flags.size(), "flag", "flags");
    count(map.enemies.size(), "enemy", "enemies");
    count(map.secrets.size(), "secret", "secrets");
    count(map.exits.size(), "exit", "exits");
    count(map.sprites.size(), "sprite", "sprites");
    count(map.lights.size(), "light", "lights");
    count(map.meshes.size(), "mesh", "meshes");
    return text;
}

int check(const CheckOptions& options) {
    const LoadedMap first = load_reporting_warnings(options.map);
    bool is_sound = check_one(first, !options.json);
    for (auto next = load_next_level(first.bundle); next; next = load_next_level(next->bundle)) {
        is_sound &= check_one(*next, !options.json);
    }
    if (const auto& chapter = first.bundle.chapter;
        options.json && chapter && !chapter->was_named) {
        print_campaign_json(chapter->campaign);
    } else if (options.json) {
        print_map_json(first.bundle);
    }
    return is_sound ? 0 : 1;
}

} // namespace raywire::tool
