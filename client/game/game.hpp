// The ways to be in a game: alone, on a server, as its host, or watching a replay.
//
// The functions that start one throw std::runtime_error for what they can tell at once, such as a
// malformed address, a port in use or a file that cannot be opened. Later failures end the game:
// see `WorldView::ending`. Destroying a game leaves it politely.
#pragma once

#include "client/game/invitation.hpp"
#include "client/session/world_view.hpp"
#include "common/net/level_pack.hpp"
#include "common/net/server_info.hpp"
#include "server/run/save_folder.hpp"

#include <filesystem>
#include <memory>
#include <string>

namespace raywire {

class Game {
public:
    virtual ~Game() = default;

    /// Call once a frame, with the real time since the last call. It does not wait for the network.
    virtual void update(Duration elapsed, const Intent& intent) = 0;
    virtual const WorldView& view() const = 0;
    /// Call from `Stage::loading` on, once the view's map can be drawn without a stall. Until then
    /// the server does not spawn the player. Repeated calls do nothing, and a replay does not wait.
    virtual void ready_to_play() = 0;
    /// Sends a line of chat.
    virtual void say(std::string_view text) = 0;
    /// Whether the server showed another key than last time, and was joined since it needs no
    /// password.
    virtual bool has_new_key() const { return false; }
    /// Null for a game that nobody can join.
    virtual const Invitation* invitation() const { return nullptr; }
};

struct PlayerOptions {
    std::string name;
    std::string password;
    bool spectate = false;
    /// The player has agreed to the server's changed key, which this process saw last.
    bool trust_new_key = false;
    std::chrono::milliseconds simulated_lag{}; ///< Added to the round trip.
    float simulated_loss = 0;                  ///< Each way, in 0..1.
    std::filesystem::path record_to;           ///< Empty: no replay is recorded.
};

struct MatchOptions {
    Rules rules{.mode_is_default = true};
    int bots = 0;
    Skill skill = Skill::normal;
};

/// Single-player. Its time passes only in `update`, so not calling that pauses it.
class LocalGame : public Game {
public:
    /// With `keep_places`, players stay where they are if the new map has room there.
    virtual void change_map(SharedPack level, bool keep_places) = 0;
    virtual void set_climate(const Climate& climate) = 0;
    /// Whether the last attempt to save a campaign failed.
    virtual bool failed_to_save() const = 0;
};

/// With `saves`, a campaign is saved there at the start of each level, and when the game is left.
std::unique_ptr<LocalGame> play_alone(MapBundle map, const MatchOptions& match,
                                      const PlayerOptions& player,
                                      std::optional<SaveFolder> saves = std::nullopt);

/// `address` is `host`, `host:port`, `1.2.3.4`, `::1`, `[::1]:27650` or a raywire:// link.
std::unique_ptr<Game> join_server(const std::string& address, const PlayerOptions& player);

/// Who may join a hosted game. For the internet, the router is asked to open the port.
enum class Audience : std::uint8_t { this_network, internet };

struct HostOptions {
    std::string server_name;
    std::uint16_t port = default_port;
    int max_players = 16;
    Audience audience = Audience::this_network;
    std::vector<std::string> masters{}; ///< To be listed by.
};

/// Where `host_game` keeps its place in a campaign.
SaveFolder hosted_saves();

/// Serves `map` from a thread, with `player.password` as its password, and joins it.
std::unique_ptr<Game> host_game(MapBundle map, const MatchOptions& match, const HostOptions& host,
                                const PlayerOptions& player);

/// Plays as many seconds as `update` is told, so the caller sets the speed, and pauses with zero.
/// It stays on its last moment when it is over.
class ReplayGame : public Game {
public:
    virtual Duration position() const = 0;
    virtual Duration length() const = 0;
    virtual void seek(Duration position) = 0;
};

std::unique_ptr<ReplayGame> watch_replay(const std::filesystem::path& file);

} // namespace raywire
