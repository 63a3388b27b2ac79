// The networks that this machine is on. Finding them sends nothing.
#pragma once

#include "common/net/subnet.hpp"

#include <vector>

namespace raywire {

struct LocalNetwork {
    Subnet subnet;                  ///< Its `address` is this machine's own.
    std::optional<Address> gateway; ///< The router of a default route. Only for IPv4.
    bool has_broadcast = false;
};

/// One for each address of each interface that is up, without loopback. Those of the interface with
/// the preferred default route come first.
std::vector<LocalNetwork> local_networks();

} // namespace raywire
