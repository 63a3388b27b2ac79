// A game that the player has asked for, in the menu or on the command line.
#pragma once

#include "client/game/game.hpp"

#include <variant>

namespace raywire {

struct RandomCity {};
struct RandomDungeon {};

struct EndlessCity {
    std::optional<int> seed; ///< None: a new one.
};
/// A path or a bundled map's name, or else a map that is yet to be generated.
using MapChoice = std::variant<std::string, RandomCity, RandomDungeon, EndlessCity>;

struct AloneRequest {
    MapChoice map;
    MatchOptions match;
    bool watch = false; ///< Reload the map whenever it is saved.
    bool saves = true;  ///< A campaign goes on from its saved game, and saves.
    /// Otherwise those of `match` give way to a saved game's.
    bool sets_difficulty = true;
    bool sets_bots = true;
};
struct HostRequest {
    MapChoice map;
    MatchOptions match;
    HostOptions host;
};
struct JoinRequest {
    std::string address;
};
struct ReplayRequest {
    std::filesystem::path file;
};

struct GameRequest {
    std::variant<AloneRequest, HostRequest, JoinRequest, ReplayRequest> way;
    PlayerOptions player;
};

inline constexpr const char* default_map = "default";
inline constexpr const char* endless_map = "endless";
inline constexpr const char* campaign_map = "campaign";
inline constexpr int default_bots = 3;
inline constexpr int most_bots_alone = 255;

} // namespace raywire
