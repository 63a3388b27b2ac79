// Totals since the server started, for metrics and benchmarks.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace raywire {

enum class Refusal : std::uint8_t {
    malformed,
    rate,
    version,
    banned,
    connections,
    full,
    password,
    outsider
};
constexpr std::array<std::string_view, 8> refusal_names = {
    "malformed", "rate", "version", "banned", "connections", "full", "password", "outsider"};

struct Counters {
    std::uint64_t datagrams_in = 0;
    std::uint64_t datagrams_out = 0;
    std::uint64_t bytes_in = 0;
    std::uint64_t bytes_out = 0;
    std::uint64_t snapshots = 0;
    std::uint64_t commands = 0; ///< Those of players that were run.
    std::uint64_t joins = 0;
    std::array<std::uint64_t, refusal_names.size()> refusals{};

    std::uint64_t& refused(Refusal why) { return refusals.at(static_cast<std::size_t>(why)); }
    std::uint64_t refused(Refusal why) const { return refusals.at(static_cast<std::size_t>(why)); }
};

} // namespace raywire
