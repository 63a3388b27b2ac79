// The Server's answers to what clients ask for over the reliable stream.
#include "server/host/commands.hpp"
#include "server/host/server.hpp"

#include <fmt/format.h>

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr Rate chat_rate{1500ms, 4};
/// For all players together, since each line goes to everyone.
constexpr Rate all_chat_rate{100ms, 30};
constexpr Rate chat_warning_rate{3s};
constexpr auto time_for_admin = 60s;

} // namespace

void Server::handle(Client& client, const ClientMessage& message) {
    const bool is_new = client.player == nullptr && !client.is_admin;
    const auto is_loading = [&](LevelSerial level) {
        return client.player != nullptr && !client.is_playing() &&
               level == transport_.level_serial();
    };
    if (const auto* request = std::get_if<message::Join>(&message); request && is_new) {
        join(client, *request);
    } else if (const auto* admin = std::get_if<message::Admin>(&message); admin && is_new) {
        administer(client, *admin);
    } else if (const auto* want = std::get_if<message::WantFiles>(&message);
               want && is_loading(want->level)) {
        if (!client.level.upload.start(*pack_, want->files)) {
            client.dismiss("this client asked for files that it cannot have");
        }
    } else if (const auto* ready = std::get_if<message::Ready>(&message);
               ready && is_loading(ready->level)) {
        enter(client);
    } else if (const auto* say = std::get_if<message::Say>(&message); say && client.player) {
        chat(client, say->text);
    }
}

void Server::join(Client& client, const message::Join& request) {
    if (const auto* ban = bans_.find(client.address)) {
        ++counters_.refused(Refusal::banned);
        client.dismiss(ban->sentence());
        return;
    }
    if (!settings_.password.empty()) {
        if (request.password.empty()) {
            client.pending_goodbye = {"this server needs a password", true};
            return;
        }
        if (!check_secret(client, request.password, settings_.password,
                          {"the password is wrong", true})) {
            return;
        }
    }
    if (human_count_ >= settings_.max_players) {
        ++counters_.refused(Refusal::full);
        client.dismiss(fmt::format("the server is full ({0} of {0} players): try again later",
                                   settings_.max_players));
        return;
    }

    ++human_count_;
    fill_with_bots();
    Player& player = match_.add_player(request.name, false);
    player.item_count = client.compatibility.item_count();
    const std::string news =
        fmt::format("{} {}", player.name, request.spectate ? "is watching" : "joined");
    log(fmt::format("{} from {}", news, client.address.text()));
    if (match_.arena().roster.size() <= EventBroadcaster::small_server) {
        broadcaster_.notify_all(news);
    }
    client.player = &player;
    client.spectates = request.spectate;
    broadcaster_.tell(client, message::Welcome{player.id, settings_.name, rotation_.names()});
    send_level(client);
}

void Server::administer(Client& client, const message::Admin& request) {
    if (settings_.admin_secret.empty()) {
        client.dismiss("remote administration is off until the server has an admin secret");
        return;
    }
    if (!check_secret(client, request.secret, settings_.admin_secret,
                      {"the admin secret is wrong"})) {
        return;
    }
    client.is_admin = true;
    client.deadline = now_ + time_for_admin;
    log(fmt::format("admin at {}: {}", client.address.text(), request.command));
    run_command(*this, request.command,
                [this, id = client.connection.id()](const CommandResult& result) {
                    if (Client* admin = clients_.find(id)) {
                        broadcaster_.tell(*admin, message::AdminReply{result.ok, result.lines});
                    }
                });
}

bool Server::check_secret(Client& client, std::string_view given, std::string_view wanted,
                          Goodbye if_wrong) {
    // Past the limit even the right one is refused, or the guessing could simply go on.
    if (!guesses_.has_token(client.address, now_)) {
        ++counters_.refused(Refusal::rate);
        client.dismiss("too many wrong guesses from your address: wait a minute and try again");
        return false;
    }
    if (constant_time_equal(bytes_of(given), bytes_of(wanted))) {
        return true;
    }
    guesses_.take(client.address, now_);
    ++counters_.refused(Refusal::password);
    hooks_.log(Severity::warning,
               fmt::format("refused {}: {}", client.address.text(), if_wrong.reason));
    client.pending_goodbye = std::move(if_wrong);
    return false;
}

void Server::enter(Client& client) {
    match_.enter(*client.player, client.spectates);
    broadcaster_.send_initial_state(client);
}

void Server::chat(Client& client, const std::string& text) {
    if (text.empty()) {
        return;
    }
    if (!client.chat.take(chat_rate, now_) || !all_chat_.take(all_chat_rate, now_)) {
        if (client.chat_warnings.take(chat_warning_rate, now_)) {
            broadcaster_.notify(client, "Too many messages: that one was not sent");
        }
        return;
    }
    if (text.starts_with('/')) {
        constexpr std::string_view vote_word = "/vote ";
        vote(client, text.starts_with(vote_word) ? text.substr(vote_word.size()) : "");
        return;
    }
    log(fmt::format("<{}> {}", client.player->name, text));
    broadcaster_.tell_all(message::Chat{client.player->name, client.player->team, text});
}

void Server::vote(Client& client, std::string_view name) {
    const auto entry = rotation_.entry_named(map_name_of(name));
    if (!entry) {
        broadcaster_.notify(client, rotation_.names().empty()
                                        ? "This server has no other maps to vote for"
                                        : fmt::format("Say /vote and one of: {}",
                                                      fmt::join(rotation_.names(), ", ")));
        return;
    }
    client.vote = entry;
    const VoteTally tally = count_votes(clients_, entry);
    announce(fmt::format("{} votes for {} ({} of {} needed to change now)", client.player->name,
                         map_name_of(*entry), tally.votes, tally.majority()));
    if (tally.votes >= tally.majority() && !on_map_) {
        request_map(*entry, [this, name = map_name_of(*entry)](const CommandResult& result) {
            if (!result.ok) {
                announce(fmt::format("The server cannot load {}", name));
            }
        });
    }
}

} // namespace raywire
