#include "common/world/saved_game.hpp"

#include "common/world/map_limits.hpp"
#include "common/world/map_values.hpp"
#include "common/yaml/quoted.hpp"

#include <fmt/format.h>

namespace raywire {
namespace {

constexpr int largest_count = 1'000'000'000;

std::string place_text(const Spawn& place) {
    return fmt::format("x: {}, y: {}, angle: {}", place.position.x, place.position.y,
                       place.degrees);
}

std::string kit_text(const SavedGame::Kit& kit) {
    std::vector<std::string> ammo(weapon_count);
    std::ranges::transform(all_weapons, kit.ammo, ammo.begin(), [](Weapon weapon, int count) {
        return fmt::format("{}: {}", item_of(weapon).name, count);
    });
    return fmt::format("player: {{health: {}, weapon: {}, ammo: {{{}}}}}\n", kit.health,
                       item_of(kit.held).name, fmt::join(ammo, ", "));
}

std::string progress_text(const SavedGame::Progress& progress) {
    std::vector<std::string_view> keys;
    for (const Lock lock : both_locks) {
        if (progress.keys.opens(lock)) {
            keys.push_back(name_of(lock));
        }
    }
    std::string text = fmt::format("progress:\n  fingerprint: {}\n  place: {{{}}}\n  seconds: {}\n "
                                   " keys: [{}]\n  treasure: {}\n"
                                   "  taken: [{}]\n  secrets: [{}]\n  dropped:\n",
                                   yaml::quoted(progress.fingerprint), place_text(progress.place),
                                   progress.played.count(), fmt::join(keys, ", "),
                                   progress.treasure, fmt::join(progress.pickups_taken, ", "),
                                   fmt::join(progress.secrets_found, ", "));
    for (const Pickup& pickup : progress.dropped) {
        text += fmt::format("    - {{x: {}, y: {}, kind: {}}}\n", pickup.position.x,
                            pickup.position.y, item_of(pickup.kind).name);
    }
    text += "  enemies:\n";
    for (const SavedGame::Enemy& enemy : progress.enemies) {
        text += fmt::format("    - {{number: {}, {}, health: {}}}\n", enemy.number,
                            place_text(enemy.place), enemy.health);
    }
    return text;
}

Spawn read_place(const yaml::Fields& fields) {
    return {read_xy(fields), fields.at("angle").number(-max_degrees, max_degrees)};
}

std::size_t read_index(const yaml::Value& value) {
    return value.integer(0, largest_count);
}

SavedGame::Kit read_kit(const yaml::Value& value) {
    const yaml::Fields fields = value.fields({"health", "weapon", "ammo"});
    SavedGame::Kit kit{fields.at("health").integer(1, full_health),
                       static_cast<Weapon>(fields.at("weapon").choice(item_names<all_weapons>))};
    for (const auto& [name, count] : fields.at("ammo").entries()) {
        const std::size_t weapon = name.choice(item_names<all_weapons>);
        kit.ammo.at(weapon) =
            static_cast<std::uint8_t>(count.integer(0, spec_of(all_weapons.at(weapon)).max_ammo));
    }
    return kit;
}

SavedGame::Progress read_progress(const yaml::Value& value) {
    using Item = const yaml::Value&;
    const yaml::Fields fields = value.fields({"fingerprint", "place", "seconds", "keys", "treasure",
                                              "taken", "secrets", "dropped", "enemies"});
    SavedGame::Progress progress{
        .fingerprint = fields.at("fingerprint").text(),
        .place = read_place(fields.at("place").fields({"x", "y", "angle"})),
        .played = std::chrono::seconds{fields.at("seconds").integer(0, largest_count)},
        .enemies = read_list<SavedGame::Enemy>(
            fields, "enemies", map_limits::enemies,
            [](Item item) {
                const yaml::Fields enemy = item.fields({"number", "x", "y", "angle", "health"});
                return SavedGame::Enemy{read_index(enemy.at("number")), read_place(enemy),
                                        enemy.at("health").integer(0, largest_count)};
            }),
        .pickups_taken = read_list<std::size_t>(fields, "taken", map_limits::pickups, read_index),
        .dropped = read_list<Pickup>(
            fields, "dropped", map_limits::enemies,
            [](Item item) {
                const yaml::Fields pickup = item.fields({"x", "y", "kind"});
                return Pickup{read_xy(pickup), static_cast<PickupKind>(pickup.at("kind").choice(
                                                   item_names<all_pickup_kinds>))};
            }),
        .secrets_found = read_list<std::size_t>(fields, "secrets", map_limits::secrets, read_index),
        .treasure = fields.at("treasure").integer(0, largest_count)};
    for (Item key : fields.at("keys").items(lock_names.size())) {
        progress.keys.add(static_cast<Lock>(key.choice(lock_names)));
    }
    return progress;
}

} // namespace

std::string fingerprint_of(const Map& map) {
    // FNV-1a, a number at a time. Saves hold the result, so it may never change.
    std::uint64_t hash = 0xCBF29CE484222325;
    const auto add = [&hash](auto... numbers) {
        ((hash = (hash ^ static_cast<std::uint64_t>(numbers)) * 0x100000001B3), ...);
    };
    add(map.grid.size().x, map.grid.size().y, map.enemies.size(), map.pickups.size());
    for (Cell cell{0, 0}; cell.x < map.grid.size().x; ++cell.x) {
        for (cell.y = 0; cell.y < map.grid.size().y; ++cell.y) {
            add(map.grid.tile(cell).kind, map.grid.tile(cell).lock);
        }
    }
    for (const EnemySpawn& enemy : map.enemies) {
        add(enemy.position.x, enemy.position.y, enemy.kind, enemy.drops.value_or(PickupKind{}));
    }
    for (const Pickup& pickup : map.pickups) {
        add(pickup.position.x, pickup.position.y, pickup.kind);
    }
    for (const Cell secret : map.secrets) {
        add(secret.x, secret.y);
    }
    return fmt::format("{:016x}", hash);
}

std::string write_save(const SavedGame& save) {
    std::vector<std::string_view> weapons;
    for (const Weapon weapon : all_weapons) {
        if (save.weapons[static_cast<std::size_t>(weapon)]) {
            weapons.push_back(item_of(weapon).name);
        }
    }
    return fmt::format("version: {}\ncampaign: {}\nlevel: {}\nlevel_file: {}\ndifficulty: "
                       "{}\nbots: {}\nweapons: [{}]\n{}{}complete: true\n",
                       save_version, yaml::quoted(save.campaign), save.level + 1,
                       yaml::quoted(save.level_file), name_of(save.difficulty), save.bots,
                       fmt::join(weapons, ", "), save.kit ? kit_text(*save.kit) : "",
                       save.progress ? progress_text(*save.progress) : "");
}

SavedGame read_save(std::string_view text, const std::string& file_name) {
    const yaml::Document document(text, file_name, {.items = map_limits::enemies});
    const yaml::Fields file =
        document.root().fields({"version", "campaign", "level", "level_file", "difficulty", "bots",
                                "weapons", "player", "progress", "complete"});
    if (file.at("version").integer(1, largest_count) > save_version) {
        throw SaveOfLaterVersion(
            file.at("version").place() +
            ": a later Raywire saved this game; update yours to go on with it");
    }
    if (!file.boolean_or("complete", false)) {
        document.root().fail("the file is cut short");
    }
    SavedGame save{
        .campaign = file.at("campaign").text(),
        .level = static_cast<std::size_t>(file.at("level").integer(1, largest_count) - 1),
        .level_file = file.at("level_file").text(),
        .difficulty = static_cast<Difficulty>(file.at("difficulty").choice(difficulty_names)),
        .bots = file.at("bots").integer(0, player_limit)};
    for (const yaml::Value& weapon : file.at("weapons").items(weapon_count)) {
        save.weapons.set(weapon.choice(item_names<all_weapons>));
    }
    if (const auto kit = file.find("player")) {
        save.kit = read_kit(*kit);
    }
    if (const auto progress = file.find("progress")) {
        save.progress = read_progress(*progress);
    }
    // A key that has been garbled would otherwise lose its part in silence.
    if (const auto warnings = document.warnings(); !warnings.empty()) {
        throw std::runtime_error(warnings.front());
    }
    return save;
}

} // namespace raywire
