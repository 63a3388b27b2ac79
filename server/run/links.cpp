#include "server/run/links.hpp"

#include "platform/net/local_networks.hpp"

namespace raywire {
namespace {

/// The first of the addresses that the server listens on for which `is_wanted`.
std::optional<ServerAddress> first_link(const Address& listening, const Fingerprint& key,
                                        bool (*is_wanted)(const Address&)) {
    for (const LocalNetwork& network : local_networks()) {
        const Address& own = network.subnet.address;
        const bool listens =
            is_unicast(listening) ? own.ip == listening.ip : own.is_v4() || !listening.is_v4();
        if (listens && is_wanted(own)) {
            return ServerAddress{{own.ip_text(), listening.port}, key};
        }
    }
    return std::nullopt;
}

} // namespace

ServerAddress nearby_link(const Address& listening, const Fingerprint& key) {
    if (is_unicast(listening)) {
        return {HostAndPort::of(listening), key};
    }
    const auto ipv4 = first_link(listening, key, [](const Address& own) { return own.is_v4(); });
    return (ipv4 ? ipv4 : ipv6_link(listening, key))
        .value_or(ServerAddress{{"127.0.0.1", listening.port}, key});
}

std::optional<ServerAddress> ipv6_link(const Address& listening, const Fingerprint& key) {
    return first_link(listening, key,
                      [](const Address& own) { return !own.is_v4() && is_public(own); });
}

} // namespace raywire
