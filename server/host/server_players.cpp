// A person's time on the Server: joining, idling, leaving, and coming back.
#include "server/host/server.hpp"

#include <fmt/core.h>

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr Duration client_timeout = 15s;
/// For one who can come back by their ticket, and whose body would meanwhile be an easy target.
constexpr Duration returning_client_timeout = 5s;
/// A slot is held until the match ends, but not for ever in a match without an end.
constexpr Duration longest_hold = 10min;
constexpr std::size_t largest_backlog = 512 << 10;

} // namespace

void Server::seat(Client& client, const message::Join& request) {
    std::optional<Absence> absence = absences_.take(request.ticket);
    Player* player = absence ? absence->held : nullptr;
    if (absence) {
        client.member = std::move(absence->member);
    } else {
        client.member.muted = muted_.covers(client, now_);
    }
    if (player != nullptr) {
        match_.mark_present(*player);
        client.member.spectates |= request.spectate;
    } else {
        ++human_count_;
        fill_with_bots();
        player = &match_.add_player(request.name, false);
        client.member.spectates = request.spectate;
        if (absence) {
            static_cast<Score&>(*player) = absence->score;
            match_.set_team(*player, absence->team);
        }
    }
    ++counters_.joins;
    player->item_count = client.compatibility.item_count();
    spread_news(fmt::format("{} {}", player->name,
                            absence            ? "is back"
                            : request.spectate ? "is watching"
                                               : "joined"),
                " from " + client.address.text());
    client.player = player;
    player->idle = false;
    client.last_active = match_.arena().tick;
    broadcaster_.tell(client, message::Welcome{player->id, settings_.name, rotation_.names()});
    send_level(client);
}

void Server::enter(Client& client) {
    if (!client.member.has_entered) {
        client.member.has_entered = true;
        client.last_active = match_.arena().tick;
    }
    match_.enter(*client.player, client.member.spectates || client.player->idle);
    broadcaster_.send_initial_state(client);
}

void Server::review_players() {
    for (Client* client : clients_.all()) {
        if (client->is_playing()) {
            review(*client);
        }
    }
    release_old_slots();
}

/// Moves a player on or off the field, by their choice and by whether anyone is at the controls.
void Server::review(Client& client) {
    Player& player = *client.player;
    const Tick now = match_.arena().tick;
    const bool was_idle = player.idle;
    player.idle = !client.member.spectates && settings_.idle_time > 0s &&
                  now - client.last_active >= settings_.idle_time;
    const bool should_play = !client.member.spectates && !player.idle;
    if (player.has_body() && !should_play) {
        match_.bench(player);
        spread_news(fmt::format("{} is {}", player.name, player.idle ? "idle" : "watching"));
        if (player.idle) {
            broadcaster_.notify(client, "You are a spectator until you move");
        } else {
            match_.set_team(player, Team::none);
        }
    } else if (!player.has_body() && should_play &&
               (was_idle || now >= player.since + longest_death)) {
        // The wait keeps a moment as a spectator from being a way to heal.
        match_.enter(player, false);
        spread_news(fmt::format("{} is playing", player.name));
    }
}

void Server::drop_the_departed() {
    for (std::size_t i = clients_.all().size(); i-- > 0;) {
        Client& client = *clients_.all()[i];
        const Duration silence = now_ - client.last_heard;
        const bool is_silent =
            silence > returning_client_timeout &&
            (silence > client_timeout || (client.member.ticket && client.is_playing()));
        if (is_silent && !client.pending_goodbye) {
            client.pending_goodbye = {.reason =
                                          "the server heard nothing from this client for too long",
                                      .may_return = true};
            client.is_lost = true;
        } else if (client.player == nullptr && now_ > client.deadline) {
            client.dismiss("this client did not say what it wants in time");
        } else if (client.connection.outbox().backlog() > largest_backlog) {
            client.dismiss("the connection is too slow for this server");
        }
        if (client.pending_goodbye) {
            drop(client);
        }
    }
}

void Server::drop(Client& client) {
    transport_.close(client, now_);
    const std::string reason = client.pending_goodbye->reason;
    const bool is_lost = client.is_lost;
    Player* player = client.player;
    Absence absence{std::move(client.member), client.address.subscriber(), now_};
    clients_.remove(client);
    if (player == nullptr) {
        return;
    }

    const bool may_return = absence.member.ticket && (is_lost || reason.empty());
    // One who never got in has nothing to keep, and one address cannot hold every slot.
    const bool holds_slot =
        may_return && is_lost && absence.member.has_entered &&
        (absence.subscriber.is_loopback() ||
         absences_.slots_held_from(absence.subscriber) < settings_.connections_per_address);
    spread_news(fmt::format("{} {}", player->name, holds_slot ? "lost the connection" : "left"),
                reason.empty() || holds_slot ? "" : ": " + reason);
    if (may_return) {
        absence.held = holds_slot ? player : nullptr;
        absence.score = static_cast<const Score&>(*player);
        absence.team = player->team;
        absences_.add(std::move(absence));
    }
    if (holds_slot) {
        match_.mark_absent(*player);
    } else {
        remove(*player);
    }
}

void Server::release_slots(const std::function<bool(const Absence&)>& is_due) {
    for (const Player* player : absences_.release(is_due)) {
        spread_news(fmt::format("{} left", player->name), ": their slot is no longer held");
        remove(*player);
    }
}

void Server::release_old_slots() {
    release_slots([this](const Absence& absence) { return now_ > absence.since + longest_hold; });
}

void Server::remove(const Player& player) {
    for (Client* client : clients_.all()) {
        if (client->ballot.kick == player.id) {
            client->ballot.kick.reset();
        }
    }
    match_.remove_player(player.id);
    --human_count_;
    fill_with_bots();
}

/// `detail` is for the log alone.
void Server::spread_news(const std::string& news, std::string_view detail) {
    log(news + std::string(detail));
    broadcaster_.standings_changed();
    if (match_.arena().roster.size() <= EventBroadcaster::small_server) {
        broadcaster_.notify_all(news);
    }
}

} // namespace raywire
