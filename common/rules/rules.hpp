// What kind of match is played. The server sends these to every client, which predicts by them.
#pragma once

#include "common/rules/units.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace raywire {

/// Only ever added to at the end, since the numbers are on the wire.
enum class Mode : std::uint8_t { deathmatch, teams, explore, ctf, coop };

/// What a client needs to know of a mode. Its rules are a `GameMode` in server/game.
struct ModeSpec {
    std::string_view name; ///< For flags, keys and JSON.
    std::string_view caption;
    /// Without it there are no weapons, and players pass through each other.
    bool has_combat = true;
    bool has_teams = false;
    bool has_flags = false; ///< Captures decide the match, and not frags.
    /// All are on one side, against the map's enemies, and its locks, secrets and exits work.
    bool is_coop = false;
};

/// In the order of `Mode`.
inline constexpr std::array mode_specs = {
    ModeSpec{.name = "deathmatch", .caption = "Deathmatch"},
    ModeSpec{.name = "teams", .caption = "Teams", .has_teams = true},
    ModeSpec{.name = "explore", .caption = "Explore", .has_combat = false},
    ModeSpec{.name = "ctf", .caption = "Capture the flag", .has_teams = true, .has_flags = true},
    ModeSpec{.name = "coop", .caption = "Co-op", .is_coop = true},
};

inline constexpr auto mode_names = [] {
    std::array<std::string_view, mode_specs.size()> names;
    std::ranges::transform(mode_specs, names.begin(), &ModeSpec::name);
    return names;
}();

constexpr const ModeSpec& spec_of(Mode mode) {
    return mode_specs.at(static_cast<std::size_t>(mode));
}

enum class Skill : std::uint8_t { easy, normal, hard };
constexpr std::array<std::string_view, 3> skill_names = {"easy", "normal", "hard"};

/// Of co-op: which enemies are there, and how hard they hit.
enum class Difficulty : std::uint8_t { easy, normal, hard };
constexpr std::array<std::string_view, 3> difficulty_names = {"easy", "normal", "hard"};

constexpr std::string_view name_of(Difficulty difficulty) {
    return difficulty_names.at(static_cast<std::size_t>(difficulty));
}

enum class Team : std::uint8_t { none, red, blue };
constexpr std::array<std::string_view, 3> team_names = {"none", "red", "blue"};
inline constexpr std::array both_teams = {Team::red, Team::blue};

/// The index of red or blue in `both_teams`.
constexpr std::size_t side_of(Team team) {
    return team == Team::red ? 0 : 1;
}

constexpr Team opponent_of(Team team) {
    return team == Team::red ? Team::blue : Team::red;
}

constexpr std::string_view name_of(Team team) {
    return team_names.at(static_cast<std::size_t>(team));
}

/// The value that `name` stands for in `names`, such as `named<Mode>(mode_names, "teams")`.
template <typename Enum, std::size_t N>
constexpr std::optional<Enum> named(const std::array<std::string_view, N>& names,
                                    std::string_view name) {
    for (std::size_t i = 0; i < N; ++i) {
        if (names[i] == name) {
            return static_cast<Enum>(i);
        }
    }
    return std::nullopt;
}

constexpr std::string_view name_of(Mode mode) {
    return spec_of(mode).name;
}

constexpr std::size_t max_name_bytes = 32;
constexpr Fixed player_radius = cells(0.25);
constexpr int full_health = 100;
/// Under a player's radius, so that no step can jump a wall.
constexpr Fixed longest_step = cells(0.2);
/// The longest step that rules may ask for; sliding can add a little to it.
constexpr Fixed fastest_rule = cells(0.1875);

struct Rules {
    Mode mode = Mode::deathmatch;
    /// Nobody chose `mode`, so a map that is made for co-op is played as that. Not on the wire.
    bool mode_is_default = false;
    Difficulty difficulty = Difficulty::normal;
    int frag_limit = 20;                  ///< 0: none. In `teams`, for a team's sum.
    std::chrono::seconds time_limit{600}; ///< 0: none.
    int capture_limit = 3; ///< 0: none. In `ctf`, it takes the place of `frag_limit`.
    Fixed walk_step = cells(3.5 / ticks_per_second);
    Fixed run_step = cells(5.5 / ticks_per_second);

    bool has_combat() const { return spec_of(mode).has_combat; }
    bool has_teams() const { return spec_of(mode).has_teams; }
    bool has_flags() const { return spec_of(mode).has_flags; }
    bool is_coop() const { return spec_of(mode).is_coop; }

    void choose(Mode chosen) {
        mode = chosen;
        mode_is_default = false;
    }

    bool operator==(const Rules&) const = default;
};

} // namespace raywire
