// Reports a server to Agones, from a thread of its own: ready, health, players and shutdown.
#pragma once

#include "common/net/server_address.hpp"
#include "platform/stop_flag.hpp"
#include "server/fleet/allocation.hpp"

#include <thread>

namespace raywire {

/// What only the server's own thread can tell.
struct Pulse {
    std::optional<Tick> tick; ///< None while the server is empty, and sleeps.
    Attendance people;
    int capacity = 0;
};

/// Both are called on the reporter's thread.
struct FleetHooks {
    /// None where the server's thread does not answer in time.
    std::function<std::optional<Pulse>()> take_pulse;
    std::function<void()> stop_server;
};

class FleetReporter {
public:
    FleetReporter(std::uint16_t sidecar_port, const Fingerprint& key, FleetHooks hooks);
    /// Reports the shutdown, and tries that for a few seconds.
    ~FleetReporter() { stop_.set(); }

private:
    StopFlag stop_;
    std::jthread thread_;
};

} // namespace raywire
