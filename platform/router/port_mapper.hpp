// Has the router forward a UDP port for as long as a server runs, from a thread of its own.
#pragma once

#include "platform/router/port_status.hpp"
#include "platform/stop_flag.hpp"
#include "platform/worker.hpp"

namespace raywire {

/// Short, so that a port does not stay open for long after a crash, and comes back soon after a
/// router's restart.
constexpr std::chrono::seconds usual_port_lease{600};

class PortMapper {
public:
    /// Called on the mapper's thread at each change, perhaps even after the mapper is gone.
    using Report = std::function<void(const PortStatus&)>;

    /// `server` is its socket's address. The lease is renewed at half its time, and after a failure
    /// the router is asked again.
    PortMapper(const Address& server, std::chrono::seconds lease, Report report);
    /// Gives the port back, and waits up to two seconds for that.
    ~PortMapper() { stop_.set(); }

private:
    StopFlag stop_;
    Worker worker_;
};

} // namespace raywire
