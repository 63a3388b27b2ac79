// `raywire-tool swarm`: many real sessions, for a bounded time.
#pragma once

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
    bool runs = false; ///< Straight ahead, in place of wandering.
    /// Clients keep leaving, vanishing, and dying in the handshake; new ones take their places.
    bool churn = false;
};

int swarm(const SwarmOptions& options);

} // namespace raywire::tool
