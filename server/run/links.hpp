// The raywire:// links by which a server on this machine can be reached.
#pragma once

#include "common/net/server_address.hpp"

namespace raywire {

/// `listening` is the server's socket's address. For one on all addresses, the link names that of
/// the default route, and loopback where there is no network.
ServerAddress nearby_link(const Address& listening, const Fingerprint& key);

/// None where the server has no public IPv6 address.
std::optional<ServerAddress> ipv6_link(const Address& listening, const Fingerprint& key);

} // namespace raywire
