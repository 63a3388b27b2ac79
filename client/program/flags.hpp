// The command line of `raywire`.
#pragma once

#include "client/app/preferences.hpp"
#include "client/menu/game_request.hpp"
#include "client/window/window.hpp"

namespace CLI {
class App;
}

namespace raywire {

/// Each value has been checked by itself, and against the others.
struct Flags {
    std::optional<std::string> map;
    std::optional<std::string> address;
    std::optional<std::filesystem::path> replay;
    std::optional<int> bots;
    std::optional<Difficulty> difficulty;
    MatchOptions match;
    bool watch = false;
    PlayerOptions player;

    SettingFlags settings;
    WindowOptions window;
    bool menu = false;
    bool no_hud = false;
    bool registers_links = false;

    std::optional<std::filesystem::path> screenshot;
    Seconds after{};
    std::optional<Spawn> camera;
    std::optional<int> benchmark_frames;
    bool runs = false;

    bool scripted() const { return screenshot || benchmark_frames; }
    /// The game to start with, for a player called `name`.
    GameRequest game_request(const std::string& name) const;
};

void declare_flags(CLI::App& app, Flags& flags);

} // namespace raywire
