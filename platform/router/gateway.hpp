// A home router, as far as it can be asked to forward a UDP port. Every call blocks.
#pragma once

#include "common/rules/units.hpp"
#include "platform/net/local_networks.hpp"

#include <memory>
#include <stdexcept>

namespace raywire {

/// The router did not answer.
struct GatewaySilence : std::runtime_error {
    GatewaySilence() : std::runtime_error("no answer") {}
};
/// The router said no. The text is its reason, in a few printable words.
struct GatewayRefusal : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct PortMapping {
    std::uint16_t inside_port = 0;
    std::uint16_t outside_port = 0;
    std::chrono::seconds lease{};
};

/// Each call may throw either of the above.
class Gateway {
public:
    virtual ~Gateway() = default;

    virtual std::string_view protocol() const = 0;
    /// None where it has none, or hides one that is not public, as miniupnpd does.
    virtual std::optional<Address> outside_address() = 0;
    /// Makes or renews a mapping. The router may grant another outside port, and another lease.
    virtual PortMapping map(const PortMapping& wanted) = 0;
    virtual void unmap(const PortMapping& granted) = 0;
};

/// Both need `home` to have a gateway. They throw GatewaySilence.
std::unique_ptr<Gateway> nat_pmp_gateway(const LocalNetwork& home);
std::unique_ptr<Gateway> upnp_gateway(const LocalNetwork& home);

} // namespace raywire
