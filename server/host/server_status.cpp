// What the Server tells those who do not join: browsers, masters and status tools.
#include "common/discovery/master_protocol.hpp"
#include "server/host/server.hpp"

namespace raywire {
namespace {

constexpr std::size_t scores_in_info = 16;
/// A challenge is good for one to two of these.
constexpr std::chrono::seconds challenge_period{30};

/// It holds for any port, since some tools take a new socket for each request.
std::uint32_t a2s_challenge(const Key& secret, const Address& from, Time when) {
    std::array<std::uint8_t, 24> ip_and_period{};
    std::ranges::copy(from.ip, ip_and_period.begin());
    store_little_endian<std::uint64_t>(when.time_since_epoch() / challenge_period,
                                       &ip_and_period[from.ip.size()]);
    // Tools take 0 and -1 to mean that they have none.
    return (static_cast<std::uint32_t>(keyed_hash(secret, ip_and_period)) >> 1U) | 1U;
}

/// Spectators too, so that the list agrees with the count.
std::vector<a2s::PlayerRow> player_rows(const Arena& arena) {
    std::vector<a2s::PlayerRow> rows;
    for (const Player* player : arena.roster.all()) {
        rows.push_back({player->name, player->frags, arena.tick - player->arrived});
    }
    std::ranges::stable_sort(rows, std::greater(), &a2s::PlayerRow::score);
    return rows;
}

} // namespace

ServerInfo Server::info() const {
    const Arena& arena = match_.arena();
    ServerInfo info{.name = settings_.name,
                    .map = printable_line(arena.level->bundle.name, max_title_bytes),
                    .mode = std::string(name_of(arena.rules.mode)),
                    .players = static_cast<int>(arena.roster.size()),
                    .bots = static_cast<int>(bots_.size()),
                    .max_players = settings_.max_players,
                    .needs_password = !settings_.password.empty()};
    std::vector<const Player*> best;
    arena.roster.rank(best, scores_in_info);
    for (const Player* player : best) {
        info.scores.push_back({player->name, player->frags, player->deaths});
    }
    return info;
}

Occupancy Server::occupancy() const {
    const std::size_t players = match_.arena().roster.size();
    return players == 0                                    ? Occupancy::empty
           : std::cmp_less(players, settings_.max_players) ? Occupancy::has_room
                                                           : Occupancy::full;
}

void Server::receive_out_of_band(const Address& from, Bytes datagram) {
    if (const auto request = a2s::read_request(datagram)) {
        if (is_within_reach(from) && takes_request(from)) {
            transport_.send(from, answer_a2s(*request, from));
        }
    } else if (const auto challenge = master::read_getinfo(datagram)) {
        if (!shut_down_at_ && announcer_.accepts_challenge(from, now_)) {
            transport_.send(from, master::write_info_response(info(), *challenge));
        }
    } else {
        ++counters_.refused(Refusal::malformed);
    }
}

std::vector<std::uint8_t> Server::answer_a2s(const a2s::Request& request,
                                             const Address& from) const {
    const std::uint32_t challenge = a2s_challenge(challenge_key_, from, now_);
    if (request.challenge != challenge &&
        request.challenge != a2s_challenge(challenge_key_, from, now_ - challenge_period)) {
        return a2s::write_challenge(challenge);
    }
    switch (request.topic) {
    case a2s::Topic::players:
        return a2s::write_players(player_rows(match_.arena()));
    case a2s::Topic::rules:
        return a2s::write_rules(match_.arena().rules);
    case a2s::Topic::info:
        break;
    }
    return a2s::write_info(info(), !settings_.host_ticket);
}

} // namespace raywire
