// Chat, and the commands that players type into it. The game's menu sends the same lines.
#include "server/host/command_line.hpp"
#include "server/host/commands.hpp"
#include "server/host/server.hpp"
#include "server/host/votes.hpp"

#include <fmt/format.h>

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr Rate chat_rate{1500ms, 4};
/// For all players together, since each line goes to everyone.
constexpr Rate all_chat_rate{100ms, 30};
constexpr Rate chat_warning_rate{3s};
constexpr Duration kick_vote_life = 60s;
constexpr Duration voted_out_time = 5min;
constexpr std::size_t most_ignored = 64;

void require_voter(const Client& client) {
    if (!client.may_vote()) {
        throw CommandError("Only those who are playing can vote");
    }
}

const Player& other_player_named(const Server& server, const Client& asker,
                                 const std::string& name) {
    const Player* player = player_named(server.match().arena().roster, name);
    if (player == nullptr) {
        throw CommandError(name.empty() ? "Add the player's name"
                                        : fmt::format("Nobody here is called {}", name));
    }
    if (player == asker.player || player->bot) {
        throw CommandError(player->bot ? fmt::format("{} is a bot", player->name) : "That is you");
    }
    return *player;
}

} // namespace

void Server::chat(Client& client, const std::string& text) {
    if (text.empty()) {
        return;
    }
    client.last_active = match_.arena().tick;
    if (!client.chat.take(chat_rate, now_) || !all_chat_.take(all_chat_rate, now_)) {
        if (client.chat_warnings.take(chat_warning_rate, now_)) {
            broadcaster_.notify(client, "Too many messages: that one was not sent");
        }
    } else if (text.starts_with('/')) {
        const std::size_t space = std::min(text.find(' '), text.size());
        try {
            obey(client, std::string_view(text).substr(0, space),
                 CommandLine(text.substr(space), {}).rest());
        } catch (const CommandError& error) {
            broadcaster_.notify(client, error.what());
        }
    } else if (client.member.muted) {
        broadcaster_.notify(client, "You are muted on this server: nobody saw that");
    } else {
        log(fmt::format("<{}> {}", client.player->name, text));
        broadcaster_.relay(*client.player, text);
    }
}

void Server::obey(Client& client, std::string_view verb, const std::string& rest) {
    if (verb == "/vote") {
        vote_for_map(client, rest);
    } else if (verb == "/kick") {
        vote_to_kick(client, rest);
    } else if (verb == "/team") {
        choose_team(client, rest);
    } else if (verb == "/spectate" || verb == "/play") {
        client.member.spectates = verb == "/spectate";
        if (!client.member.spectates && !client.player->has_body() &&
            match_.arena().tick < client.player->since + longest_death) {
            broadcaster_.notify(client, "You will join in a moment");
        }
    } else if (verb == "/mute" || verb == "/unmute") {
        ignore(client, rest, verb == "/mute");
    } else {
        throw CommandError("The commands are /vote MAP, /kick NAME, /mute NAME, /unmute NAME, "
                           "/team red, blue or any, /spectate and /play");
    }
}

void Server::vote_for_map(Client& client, const std::string& name) {
    const auto entry = rotation_.entry_named(map_name_of(name));
    if (!entry) {
        throw CommandError(
            rotation_.names().empty()
                ? "This server has no other maps to vote for"
                : fmt::format("Say /vote and one of: {}", fmt::join(rotation_.names(), ", ")));
    }
    require_voter(client);
    client.ballot.map = entry;
    const auto tally = count_map_votes(clients_, entry);
    announce(fmt::format("{} votes for {} ({} of {} needed to change now)", client.player->name,
                         map_name_of(*entry), tally.votes, tally.needed));
}

void Server::vote_to_kick(Client& client, const std::string& name) {
    const Player& target = other_player_named(*this, client, name);
    require_voter(client);
    if (const Client* other = clients_.of_player(target.id);
        other != nullptr && settings_.host_ticket &&
        other->member.ticket == settings_.host_ticket) {
        throw CommandError(fmt::format("{} hosts this game", target.name));
    }
    client.ballot.kick = target.id;
    client.ballot.kick_lapses = now_ + kick_vote_life;
    const auto tally = count_kick_votes(clients_, now_, target.id);
    announce(fmt::format("{} votes to kick {} ({} of {} needed)", client.player->name, target.name,
                         tally.votes, tally.needed));
}

/// Votes are counted again and again, since the majority shrinks as others leave, watch or idle.
void Server::settle_votes() {
    if (const auto tally = count_kick_votes(clients_, now_); tally.passes()) {
        announce(fmt::format("{} is voted out", match_.player_with(tally.choice).name));
        if (const Client* client = clients_.of_player(tally.choice)) {
            voted_out_.add(*client, clients_, now_ + voted_out_time);
        }
        kick(tally.choice, "the players voted you out");
    }
    if (const auto tally = count_map_votes(clients_); tally.passes() && !on_map_) {
        request_map(tally.choice,
                    [this, name = map_name_of(tally.choice)](const CommandResult& result) {
                        if (!result.ok) {
                            announce(fmt::format("The server cannot load {}", name));
                        }
                    });
    }
}

void Server::choose_team(Client& client, const std::string& name) {
    if (!match_.arena().rules.has_teams()) {
        throw CommandError("This match has no teams");
    }
    const auto team = name == "any" ? Team::none : named<Team>(team_names, name);
    if (!team) {
        throw CommandError("Say /team and one of: red, blue, any");
    }
    client.member.spectates = false;
    client.player->wanted_team = *team;
    broadcaster_.notify(
        client, *team == Team::none ? "You will play on either team"
                : *team == client.player->team
                    ? fmt::format("You stay with {}", name)
                    : fmt::format("You will join {} as soon as the teams stay even with it", name));
}

void Server::ignore(Client& client, const std::string& name, bool ignored) {
    std::set<std::string>& names = client.member.ignored;
    // One who has left can be unmuted too.
    const std::string whom =
        names.contains(name) ? name : other_player_named(*this, client, name).name;
    if (!ignored) {
        names.erase(whom);
    } else if (names.size() < most_ignored) {
        names.insert(whom);
    } else {
        throw CommandError(fmt::format("You can mute at most {} players", most_ignored));
    }
    client.known_players = {}; // `PlayerInfo` says who is muted.
    broadcaster_.standings_changed();
    broadcaster_.notify(client,
                        fmt::format("You will {}see what {} says", ignored ? "not " : "", whom));
}

} // namespace raywire
