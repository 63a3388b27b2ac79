// Broadcasts events over the reliable stream: who is who, kills, flags, scores, chat and the
// weather.
//
// A client hears of a player only when it first needs to, and on a large server only of the kills
// that concern it. So what a client costs does not grow with the number of others.
#pragma once

#include "server/game/match.hpp"
#include "server/host/client_table.hpp"

namespace raywire {

class EventBroadcaster {
public:
    /// Up to so many players, everyone hears of every kill, arrival and departure.
    static constexpr std::size_t small_server = 64;

    /// `match` and `clients` must outlive the broadcaster.
    EventBroadcaster(const Match& match, const ClientTable& clients);

    void tell(Client& client, ServerMessage message);
    void tell_all(const ServerMessage& message);
    /// A line of chat from the server itself.
    void notify(Client& client, std::string text) { tell(client, notice(std::move(text))); }
    void notify_all(std::string text) { tell_all(notice(std::move(text))); }
    /// A player's line of chat, for all who have not muted them.
    void relay(const Player& speaker, const std::string& text);

    /// Makes sure that `client` knows who `id` is.
    void introduce(Client& client, PlayerId id);
    /// The same for each player in `snapshot`.
    void introduce_all(Client& client, const Snapshot& snapshot);
    /// The weather, the flags and the scores, for a client that enters a level.
    void send_initial_state(Client& client);
    void announce_climate();
    void standings_changed() { standings_stale_ = true; }

    /// Call at the end of each tick.
    void report();

private:
    static message::Chat notice(std::string text) { return {.text = std::move(text)}; }
    message::ClimateAt climate() const;
    void send_player_info(Client& client, PlayerId id);
    void report_kills();
    void report_flags();
    void report_team_changes();
    void report_markers();
    void send_flags(Client& client);
    void rank();
    void send_standings(Client& client);

    const Match* match_;
    const ClientTable* clients_;
    flat::Builder builder_{max_datagram_bytes};
    /// For a message that is encoded once for all.
    flat::Builder shared_builder_{max_datagram_bytes};
    std::vector<const Player*> best_;
    message::Standings standings_;
    bool standings_stale_ = true;
    /// A round sends the standings to everyone, a few clients each tick.
    Tick round_began_{};
    std::size_t round_sent_ = 0;
};

} // namespace raywire
