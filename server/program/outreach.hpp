// How a dedicated server makes itself reachable: its link, the router's port, and a fleet.
#pragma once

#include "platform/router/port_mapper.hpp"
#include "server/config/options.hpp"
#include "server/fleet/fleet_reporter.hpp"

namespace raywire {

class Outreach {
public:
    /// Prints the link, and starts what `config` asks for. `runner` must outlive this.
    Outreach(const ServerConfig& config, const Key& identity, ServerRunner& runner);

private:
    std::optional<FleetReporter> fleet_;
    std::optional<PortMapper> mapper_;
};

} // namespace raywire
