// What came of asking the router for a port, and how to say that to the host.
#pragma once

#include "common/net/datagram.hpp"

namespace raywire {

struct PortStatus {
    enum class Outcome : std::uint8_t {
        asking,
        offline, ///< This machine has no IPv4 route to the internet.
        no_answer,
        direct, ///< No router answered, and this machine's own address is public.
        refused,
        behind_nat, ///< The router's own address is not public.
        open,
    };

    Outcome outcome = Outcome::asking;
    Address inside;                 ///< This machine, and the server's port.
    std::optional<Address> outside; ///< The router's other side, if it has told.
    std::string detail; ///< With `open` the protocol, and with `refused` the router's reason.

    bool is_reachable() const { return outcome == Outcome::open || outcome == Outcome::direct; }
    /// Where the internet reaches the server, or would once the port is forwarded by hand.
    std::optional<Address> public_address() const {
        return outcome == Outcome::behind_nat ? std::nullopt : outside;
    }
    /// Says what to do where it is not reachable.
    std::string sentence() const;

    bool operator==(const PortStatus&) const = default;
};

} // namespace raywire
