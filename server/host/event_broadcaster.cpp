#include "server/host/event_broadcaster.hpp"

#include "server/interest/markers.hpp"

#include <fmt/core.h>

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr Ticks shortest_round{12};
constexpr Ticks longest_round = 3s; // Pings change even when scores do not.
constexpr std::size_t standings_a_tick = 16;
/// Everyone is told where a carrier is, in sight or not, so that no flag can be hidden for good.
constexpr Ticks carrier_interval{30};
constexpr Ticks marker_interval{30};
constexpr Ticks climate_interval = 10s;
/// Standings are skipped for a client with this many bytes still unsent; the next round has them.
constexpr std::size_t busy_backlog = 8 << 10;

message::Standings::Row row_of(const Player& player) {
    return {player.id, static_cast<std::int16_t>(std::clamp(player.frags, -0x7FFF, 0x7FFF)),
            static_cast<std::uint16_t>(std::min(player.deaths, 0xFFFF)),
            static_cast<std::uint16_t>(player.ping.count()),
            static_cast<std::uint16_t>(std::min(player.captures, 0xFFFF))};
}

} // namespace

EventBroadcaster::EventBroadcaster(const Match& match, const ClientTable& clients)
    : match_(&match), clients_(&clients) {
    best_.reserve(max_standings_rows);
}

void EventBroadcaster::tell(Client& client, ServerMessage message) {
    client.compatibility.adapt(message);
    client.connection.outbox().push(write_server_message(message, builder_));
}

void EventBroadcaster::tell_all(const ServerMessage& message) {
    const Bytes bytes = write_server_message(message, shared_builder_);
    for (Client* client : clients_->all()) {
        if (client->player == nullptr) {
            continue;
        }
        if (client->compatibility.is_current()) {
            client->connection.outbox().push(bytes);
        } else {
            tell(*client, message);
        }
    }
}

void EventBroadcaster::relay(const Player& speaker, const std::string& text) {
    for (Client* client : clients_->all()) {
        if (client->player != nullptr && !client->member.ignored.contains(speaker.name)) {
            tell(*client, message::Chat{speaker.name, speaker.team, text});
        }
    }
}

void EventBroadcaster::introduce(Client& client, PlayerId id) {
    if (is_player(id) && client.known_players.learn(id, match_->arena().roster)) {
        send_player_info(client, id);
    }
}

void EventBroadcaster::introduce_all(Client& client, const Snapshot& snapshot) {
    introduce(client, snapshot.vitals.player);
    for (const Entity& entity : snapshot.entities) {
        if (entity.kind == EntityKind::player) {
            introduce(client, PlayerId{entity.id});
        }
    }
}

void EventBroadcaster::send_player_info(Client& client, PlayerId id) {
    const Player* player = match_->arena().roster.find(id);
    if (player == nullptr) {
        return;
    }
    tell(client, message::PlayerInfo{id, player->name, player->team, player->bot, player->absent,
                                     client.member.ignored.contains(player->name)});
}

void EventBroadcaster::send_initial_state(Client& client) {
    tell(client, climate());
    send_flags(client);
    rank();
    send_standings(client);
    standings_changed();
}

void EventBroadcaster::announce_climate() {
    tell_all(climate());
}

void EventBroadcaster::report() {
    const Arena& arena = match_->arena();
    report_kills();
    report_flags();
    report_team_changes();
    if (arena.streamed || arena.rules.is_coop()) {
        report_markers();
    }
    if (arena.tick % climate_interval == Ticks{0}) {
        announce_climate();
    }

    const auto clients = clients_->all();
    standings_stale_ |= arena.over != standings_.over || match_->deadline() != standings_.deadline;
    standings_stale_ |= standings_.tally && standings_.tally->tally != arena.party.tally;
    const bool is_small = arena.roster.size() <= small_server;
    const Ticks pause = standings_stale_ && is_small ? shortest_round : longest_round;
    if (round_sent_ >= clients.size() &&
        (arena.tick >= round_began_ + pause || arena.over != standings_.over)) {
        rank();
        standings_stale_ = false;
        round_began_ = arena.tick;
        round_sent_ = 0;
    }
    const std::size_t end = std::min(clients.size(), round_sent_ + standings_a_tick);
    for (; round_sent_ < end; ++round_sent_) {
        Client& client = *clients[round_sent_];
        if (client.is_playing() && client.connection.outbox().backlog() < busy_backlog) {
            send_standings(client);
        }
    }
}

message::ClimateAt EventBroadcaster::climate() const {
    // The match moves its climate on at each whole second.
    const Arena& arena = match_->arena();
    return {std::chrono::floor<std::chrono::seconds>(arena.tick), arena.climate};
}

void EventBroadcaster::report_kills() {
    const Arena& arena = match_->arena();
    for (const Kill& kill : arena.kills) {
        standings_changed();
        if (!is_player(kill.victim)) {
            continue;
        }
        const auto report_to = [&](Client* client) {
            if (client != nullptr && client->is_playing()) {
                introduce(*client, kill.killer);
                introduce(*client, kill.victim);
                tell(*client, message::Kill{kill.killer, kill.victim, kill.weapon});
            }
        };
        if (arena.roster.size() <= small_server) {
            std::ranges::for_each(clients_->all(), report_to);
        } else {
            report_to(clients_->of_player(kill.victim));
            report_to(kill.killer != kill.victim ? clients_->of_player(kill.killer) : nullptr);
        }
    }
}

void EventBroadcaster::report_flags() {
    const Arena& arena = match_->arena();
    const bool carrier_due = arena.tick % carrier_interval == Ticks{0} && !arena.over &&
                             std::ranges::count(arena.flags, FlagState::carried, &Flag::state) > 0;
    const bool has_restarted = standings_.over && !arena.over;
    if (arena.flag_events.empty() && !carrier_due && !has_restarted) {
        return;
    }
    standings_stale_ |= !arena.flag_events.empty();
    for (Client* client : clients_->all()) {
        if (!client->is_playing()) {
            continue;
        }
        for (const FlagEvent& event : arena.flag_events) {
            if (event.player) {
                introduce(*client, *event.player);
            }
            tell(*client, event);
        }
        send_flags(*client);
    }
}

void EventBroadcaster::report_team_changes() {
    const Arena& arena = match_->arena();
    for (const TeamChange& change : arena.team_changes) {
        standings_changed();
        const Player& player = *arena.roster.find(change.player);
        std::string news =
            fmt::format(change.wanted ? fmt::runtime("{} went over to {}")
                                      : fmt::runtime("{} was moved to {}, to even the teams"),
                        player.name, name_of(player.team));
        if (arena.roster.size() <= small_server) {
            notify_all(std::move(news));
        } else if (Client* client = clients_->of_player(player.id)) {
            notify(*client, std::move(news));
        }
    }
}

void EventBroadcaster::report_markers() {
    const Arena& arena = match_->arena();
    for (Client* client : clients_->all()) {
        if (!client->is_playing() || client->connection.outbox().backlog() >= busy_backlog ||
            (arena.tick + Ticks{static_cast<int>(client->player->id)}) % marker_interval !=
                Ticks{0}) {
            continue;
        }
        const message::Markers markers = markers_for(arena, *client->player);
        for (const message::Markers::Row& row : markers.listed()) {
            introduce(*client, row.player);
        }
        tell(*client, markers);
    }
}

void EventBroadcaster::send_flags(Client& client) {
    for (const Flag& flag : match_->arena().flags) {
        if (flag.state == FlagState::carried) {
            introduce(client, flag.carrier);
        }
        tell(client, flag);
    }
}

void EventBroadcaster::rank() {
    const Arena& arena = match_->arena();
    arena.roster.rank(best_, max_standings_rows);
    standings_ = {.row_count = best_.size(),
                  .player_count = static_cast<int>(arena.roster.size()),
                  .red_score = arena.score_of(Team::red),
                  .blue_score = arena.score_of(Team::blue),
                  .over = arena.over,
                  .deadline = match_->deadline()};
    if (arena.rules.is_coop()) {
        standings_.tally = {arena.party.tally, arena.party.played,
                            static_cast<std::uint16_t>(arena.tick.count())};
    }
    std::ranges::transform(best_, standings_.rows.begin(),
                           [](const Player* player) { return row_of(*player); });
}

void EventBroadcaster::send_standings(Client& client) {
    message::Standings standings = standings_;
    const auto listed = standings.listed();
    if (client.player->has_body() &&
        std::ranges::find(listed, client.player->id, &message::Standings::Row::player) ==
            listed.end()) {
        standings.rows[standings.row_count++] = row_of(*client.player);
    }
    for (const auto& row : standings.listed()) {
        introduce(client, row.player);
    }
    tell(client, standings);
}

} // namespace raywire
