// A place in a campaign, and its text on the disk. docs/campaign.md has the format.
#pragma once

#include "common/world/map.hpp"

#include <stdexcept>

namespace raywire {

constexpr int save_version = 1;

struct SavedGame {
    /// What a lone player carries.
    struct Kit {
        int health = full_health;
        Weapon held = sidearm;
        std::array<std::uint8_t, weapon_count> ammo{};
        bool operator==(const Kit&) const = default;
    };

    /// One that has died, or is not as it began. The numbers here are places in the map's lists.
    struct Enemy {
        std::size_t number = 0;
        Spawn place;
        int health = 0; ///< As against one player.
        bool operator==(const Enemy&) const = default;
    };

    /// What has been done within the level.
    struct Progress {
        std::string fingerprint; ///< Of the map that this holds for.
        Spawn place;
        std::chrono::seconds played{};
        KeyRing keys;
        std::vector<Enemy> enemies;
        std::vector<std::size_t> pickups_taken;
        std::vector<Pickup> dropped; ///< By enemies, and still lying.
        std::vector<std::size_t> secrets_found;
        int treasure = 0;
        bool operator==(const Progress&) const = default;
    };

    std::string campaign;   ///< `Campaign::id`.
    std::size_t level = 0;  ///< From 0.
    std::string level_file; ///< As the campaign lists it, to find it again among added levels.
    Difficulty difficulty = Difficulty::normal;
    int bots = 0;
    WeaponSet weapons; ///< Found so far.
    std::optional<Kit> kit;
    std::optional<Progress> progress; ///< None at the level's start.

    bool operator==(const SavedGame&) const = default;
};

/// It changes with what a `Progress` refers to, and not with the map's looks or its spelling.
std::string fingerprint_of(const Map& map);

struct SaveOfLaterVersion : std::runtime_error {
    using std::runtime_error::runtime_error;
};

std::string write_save(const SavedGame& save);
/// Throws std::runtime_error, "file:line: cause", also for a text that is cut short.
SavedGame read_save(std::string_view text, const std::string& file_name);

} // namespace raywire
