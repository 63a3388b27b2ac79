// Valve's server queries (A2S), which hosting panels and chat bots speak.
#pragma once

#include "common/net/datagram.hpp"
#include "common/net/server_info.hpp"
#include "common/rules/units.hpp"

namespace raywire::a2s {

enum class Topic : std::uint8_t { info, players, rules };

struct Request {
    Topic topic = Topic::info;
    std::optional<std::uint32_t> challenge;
};

struct PlayerRow {
    std::string_view name;
    int score = 0;
    Seconds connected{};
};

std::optional<Request> read_request(Bytes datagram);

/// No request is shorter than this answer.
std::vector<std::uint8_t> write_challenge(std::uint32_t challenge);
/// Counts stop at 255, since each is one byte.
std::vector<std::uint8_t> write_info(const ServerInfo& info, bool is_dedicated);
/// As many of the first as fit one datagram. Tools choose how to join a split answer by the game's
/// Steam id, and without one they disagree.
std::vector<std::uint8_t> write_players(std::span<const PlayerRow> players);
std::vector<std::uint8_t> write_rules(const Rules& rules);

} // namespace raywire::a2s
