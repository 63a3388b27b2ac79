// The Server's answers to what clients ask for over the reliable stream.
#include "server/host/commands.hpp"
#include "server/host/server.hpp"

#include <fmt/format.h>

namespace raywire {
namespace {

using namespace std::chrono_literals;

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
    client.member.ticket = request.ticket;
    // Their old connection may not have timed out yet.
    const auto twin = std::ranges::find_if(clients_.all(), [&](const Client* other) {
        return request.ticket && other->player != nullptr && other->member.ticket == request.ticket;
    });
    if (twin != clients_.all().end()) {
        if (!(*twin)->pending_goodbye) {
            (*twin)->dismiss("you have joined this server again from another game");
            (*twin)->is_lost = true;
        }
        drop(**twin);
    }

    const Absence* absence = absences_.find(request.ticket);
    if (absence == nullptr && voted_out_.covers(client, now_)) {
        ++counters_.refused(Refusal::banned);
        client.dismiss("the players voted you out: try again in a few minutes");
        return;
    }
    if (absence == nullptr || absence->held == nullptr) {
        if (human_count_ >= settings_.max_players) {
            ++counters_.refused(Refusal::full);
            const int held = absences_.slots_held();
            client.dismiss(
                fmt::format("the server is full ({0} of {0} players{1}): try again later",
                            settings_.max_players,
                            held > 0 ? fmt::format(", {} of them reconnecting", held) : ""));
            return;
        }
    }
    seat(client, request);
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
    // What is no command, such as `password ...`, may hold a secret.
    log(fmt::format("admin at {}: {}", client.address.text(),
                    is_command(request.command) ? request.command : "an unknown command"));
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

} // namespace raywire
