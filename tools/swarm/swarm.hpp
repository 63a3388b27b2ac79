// A load generator: many real sessions on one thread, for a bounded time.
#pragma once

#include <cstdint>
#include <string>

namespace raywire::tool {

struct SwarmOptions {
    std::string address;
    int clients = 16;
    double seconds = 10; ///< Counted from when all have joined or failed to.
    bool json = false;
    std::string password;
    int lag_ms = 0;
    float loss_percent = 0;
    bool fight = false;
    bool runs = false;  ///< Straight ahead, in place of wandering.
    bool blind = false; ///< See `SessionOptions::blind`.
    /// Clients keep leaving, vanishing, and dying in the handshake; new ones take their places.
    bool churn = false;
};

struct SwarmTally {
    int joined = 0;
    int dropped = 0;   ///< Joined, and then lost the connection against its will.
    int failed = 0;    ///< Never got in.
    int abandoned = 0; ///< Stopped on purpose, without a word to the server.
    std::string last_problem;
    std::uint64_t snapshots = 0;
    std::uint64_t corrections = 0;
    std::uint64_t bytes_down = 0;
    double seconds_played = 0;
};

SwarmTally run_swarm(const SwarmOptions& options);

} // namespace raywire::tool
