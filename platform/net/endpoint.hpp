// Converts between asio's endpoints and `Address`. Only this folder includes it.
#pragma once

#include "common/net/datagram.hpp"

#include <asio/ip/udp.hpp>
#include <asio/ip/v6_only.hpp>

#include <cstring>

namespace raywire {

inline Address address_of(const asio::ip::udp::endpoint& endpoint) {
    const asio::ip::address ip = endpoint.address();
    const asio::ip::address_v6 v6 =
        ip.is_v4() ? asio::ip::make_address_v6(asio::ip::v4_mapped, ip.to_v4()) : ip.to_v6();
    return {v6.to_bytes(), endpoint.port(), static_cast<std::uint32_t>(v6.scope_id())};
}

/// None for null, and for a family other than IPv4 and IPv6.
inline std::optional<Address> address_in(const sockaddr* raw) {
    if (raw == nullptr || (raw->sa_family != AF_INET && raw->sa_family != AF_INET6)) {
        return std::nullopt;
    }
    asio::ip::udp::endpoint endpoint;
    std::memcpy(endpoint.data(), raw,
                raw->sa_family == AF_INET ? sizeof(sockaddr_in) : sizeof(sockaddr_in6));
    return address_of(endpoint);
}

/// An IPv6 socket takes IPv4 addresses in their mapped form.
inline asio::ip::udp::endpoint endpoint_of(const Address& address, bool for_v6_socket) {
    const asio::ip::address_v6 v6(address.ip, address.scope);
    if (!for_v6_socket && address.is_v4()) {
        return {asio::ip::make_address_v4(asio::ip::v4_mapped, v6), address.port};
    }
    return {v6, address.port};
}

} // namespace raywire
