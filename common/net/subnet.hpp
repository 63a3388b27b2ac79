// Ranges of addresses, and which of them the internet can reach.
#pragma once

#include "common/net/datagram.hpp"

namespace raywire {

struct Subnet {
    Address address; ///< Any in it.
    int prefix = 0;  ///< As in CIDR: up to 32 bits for IPv4, and 128 for IPv6.

    bool contains(const Address& other) const;
    /// Its lowest and its highest address, with no port. In IPv4 the highest is for broadcasts.
    Address first() const;
    Address last() const;
};

/// Loopback, home and link-local networks, and the range of carriers' NAT, which VPNs use too.
std::span<const Subnet> private_subnets();
bool is_behind_carrier_nat(const Address& address);
/// Not the unspecified address, and none for multicast or broadcast.
bool is_unicast(const Address& address);
bool is_public(const Address& address);
bool is_in_any(std::span<const Subnet> subnets, const Address& address);

} // namespace raywire
