#include "platform/net/local_networks.hpp"

#include "platform/net/endpoint.hpp"

#include <iphlpapi.h>

namespace raywire {
namespace {

std::optional<Address> ipv4_gateway(const IP_ADAPTER_ADDRESSES& adapter) {
    for (const auto* at = adapter.FirstGatewayAddress; at != nullptr; at = at->Next) {
        if (const auto gateway = address_in(at->Address.lpSockaddr);
            gateway && gateway->is_v4() && is_unicast(*gateway)) {
            return gateway;
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<LocalNetwork> local_networks() {
    constexpr ULONG wanted = GAA_FLAG_INCLUDE_GATEWAYS | GAA_FLAG_SKIP_ANYCAST |
                             GAA_FLAG_SKIP_MULTICAST | GAA_FLAG_SKIP_DNS_SERVER;
    std::vector<IP_ADAPTER_ADDRESSES> room; // The list, and after it all that it points to.
    ULONG bytes = 32 << 10;
    ULONG result = ERROR_BUFFER_OVERFLOW;
    while (result == ERROR_BUFFER_OVERFLOW) {
        room.resize(bytes / sizeof(IP_ADAPTER_ADDRESSES) + 1);
        result = ::GetAdaptersAddresses(AF_UNSPEC, wanted, nullptr, room.data(), &bytes);
    }

    std::vector<const IP_ADAPTER_ADDRESSES*> adapters;
    for (const auto* at = result == NO_ERROR ? room.data() : nullptr; at != nullptr;
         at = at->Next) {
        if (at->OperStatus == IfOperStatusUp && at->IfType != IF_TYPE_SOFTWARE_LOOPBACK) {
            adapters.push_back(at);
        }
    }
    std::ranges::stable_sort(adapters, {}, [](const IP_ADAPTER_ADDRESSES* adapter) {
        return std::pair(!ipv4_gateway(*adapter), adapter->Ipv4Metric);
    });

    std::vector<LocalNetwork> networks;
    for (const IP_ADAPTER_ADDRESSES* adapter : adapters) {
        for (const auto* at = adapter->FirstUnicastAddress; at != nullptr; at = at->Next) {
            if (const auto own = address_in(at->Address.lpSockaddr)) {
                networks.push_back({{*own, at->OnLinkPrefixLength},
                                    own->is_v4() ? ipv4_gateway(*adapter) : std::nullopt,
                                    own->is_v4() && adapter->IfType != IF_TYPE_PPP});
            }
        }
    }
    return networks;
}

} // namespace raywire
