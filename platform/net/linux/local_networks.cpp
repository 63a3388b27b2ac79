#include "platform/net/local_networks.hpp"

#include "platform/net/endpoint.hpp"

#include <ifaddrs.h>
#include <net/if.h>

#include <bit>
#include <fstream>
#include <map>
#include <sstream>

namespace raywire {
namespace {

struct DefaultRoute {
    std::uint32_t metric = UINT32_MAX;
    std::optional<Address> gateway;
};

/// By interface.
std::map<std::string, DefaultRoute> default_routes() {
    std::map<std::string, DefaultRoute> routes;
    std::ifstream table("/proc/self/net/route"); // The systemd unit hides /proc/net.
    for (std::string line; std::getline(table, line);) {
        std::string interface;
        std::string unused;
        std::uint32_t destination = 0;
        std::uint32_t gateway = 0;
        std::uint32_t metric = 0;
        std::uint32_t mask = 0;
        std::istringstream columns(line);
        columns >> interface >> std::hex >> destination >> gateway >> unused >> unused >> unused >>
            std::dec >> metric >> std::hex >> mask;
        if (columns && destination == 0 && mask == 0 && metric < routes[interface].metric) {
            const Address router = address_of({asio::ip::address_v4(ntohl(gateway)), 0});
            routes[interface] = {metric, gateway != 0 ? std::optional(router) : std::nullopt};
        }
    }
    return routes;
}

} // namespace

std::vector<LocalNetwork> local_networks() {
    ifaddrs* interfaces = nullptr;
    if (::getifaddrs(&interfaces) != 0) {
        return {};
    }
    auto routes = default_routes();
    std::multimap<std::uint32_t, LocalNetwork> by_metric;
    for (const ifaddrs* at = interfaces; at != nullptr; at = at->ifa_next) {
        const auto own = address_in(at->ifa_addr);
        const auto mask = address_in(at->ifa_netmask);
        if (!own || !mask || (at->ifa_flags & (IFF_UP | IFF_LOOPBACK)) != IFF_UP) {
            continue;
        }
        int prefix = 0;
        for (const std::uint8_t byte : Bytes(mask->ip).last(own->is_v4() ? 4 : 16)) {
            prefix += std::popcount(byte);
        }
        const DefaultRoute& route = routes[at->ifa_name];
        by_metric.emplace(route.metric,
                          LocalNetwork{{*own, prefix},
                                       own->is_v4() ? route.gateway : std::nullopt,
                                       own->is_v4() && (at->ifa_flags & IFF_BROADCAST) != 0});
    }
    ::freeifaddrs(interfaces);

    std::vector<LocalNetwork> networks;
    networks.reserve(by_metric.size());
    for (const auto& [metric, network] : by_metric) {
        networks.push_back(network);
    }
    return networks;
}

} // namespace raywire
