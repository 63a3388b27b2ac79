// What an operator decides about a server's logic, and what that logic needs from outside.
#pragma once

#include "common/net/messages.hpp"
#include "common/net/server_address.hpp"
#include "common/net/subnet.hpp"
#include "common/rules/rules.hpp"

#include <vector>

namespace raywire {

struct ServerSettings {
    std::string name = "Raywire server";
    int max_players = 16;     ///< Spectators count; bots make way.
    std::string password;     ///< Empty: anyone may join.
    std::string admin_secret; ///< Empty: no remote administration.
    Rules rules{.mode_is_default = true};
    int bots = 0;
    Skill skill = Skill::normal;
    /// Maps to play in turn and to vote for, by name or path. Empty: the same map again.
    std::vector<std::string> rotation;
    /// Maps that are played only when voted for.
    std::vector<std::string> extra_votable;
    int connections_per_address = 16;
    /// Where players may come from. Empty: anywhere.
    std::vector<Subnet> allowed_networks;
    std::vector<HostAndPort> masters;
    /// Without input for this long, a player becomes a spectator. 0: never.
    std::chrono::seconds idle_time{120};
    /// Of the player whose game runs this server. To vote them out would end it for everyone.
    std::optional<Ticket> host_ticket;
    /// A saved game then also has the one player's kit, and the very spot where they stand.
    bool is_single_player = false;
};

enum class Severity : std::uint8_t { info, warning };

struct CommandResult {
    bool ok = true;
    std::vector<std::string> lines; ///< Printable.
};

using CommandDone = std::function<void(const CommandResult&)>;

/// Only `send` is required.
struct ServerHooks {
    SendDatagram send;
    std::function<void(Severity, const std::string&)> log = [](auto, const auto&) {};
    /// Starts loading a map. `Server::map_loaded` or `map_failed` must follow, but not from within.
    std::function<void(const std::string& name_or_path)> load_map;
    /// Runs `work` on another thread, and `then` on the server's own.
    std::function<void(std::function<void()> work, std::function<void()> then)> in_background =
        [](const auto& work, const auto& then) { work(), then(); };
    /// Starts looking up a master. `found` must follow on the server's thread, but not from within,
    /// and with no address where it fails.
    std::function<void(const HostAndPort&, std::function<void(std::vector<Address>)> found)>
        look_up;
    /// Starts storing the place in a campaign, which is finished if its level is `level_count`.
    std::function<void(SavedGame, const Campaign&)> save_game;
    /// Starts storing `Server::bans`. A failed result has a sentence.
    std::function<void(CommandDone)> save_bans;
    /// Starts reading the configuration again, for `Server::apply`.
    std::function<void(CommandDone)> reload;
};

} // namespace raywire
