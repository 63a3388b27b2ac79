// UPnP's Internet Gateway Device, through miniupnpc.
#include "common/text/printable.hpp"
#include "platform/router/gateway.hpp"

#include <fmt/core.h>
#include <miniupnpc/miniupnpc.h>
#include <miniupnpc/upnpcommands.h>
#include <miniupnpc/upnperrors.h>

#include <utility>

namespace raywire {
namespace {

constexpr int search_milliseconds = 1500;
constexpr int outside_ports_tried = 8;

// Error codes of the WANIPConnection service.
constexpr int port_is_taken = 718;
constexpr int only_permanent_leases = 725;

/// Any device on the LAN can answer a search, and name any URL.
bool is_at_router(const char* url, const LocalNetwork& home) {
    const std::string start = "http://" + home.gateway.value().ip_text();
    const std::string_view text = url != nullptr ? url : "";
    const std::string_view authority = text.substr(0, text.find('/', start.size()));
    return authority == start ||
           (authority.starts_with(start + ':') &&
            authority.find_first_not_of("0123456789", start.size() + 1) == std::string_view::npos);
}

void check_upnp(int result) {
    if (result == UPNPCOMMAND_HTTP_ERROR) {
        throw GatewaySilence();
    }
    if (result != UPNPCOMMAND_SUCCESS) {
        const char* reason = strupnperror(result);
        throw GatewayRefusal(reason != nullptr ? printable(reason)
                                               : fmt::format("error {}", result));
    }
}

class UpnpGateway final : public Gateway {
public:
    UpnpGateway() = default;
    UpnpGateway(const UpnpGateway&) = delete;
    UpnpGateway& operator=(const UpnpGateway&) = delete;
    ~UpnpGateway() override { FreeUPNPUrls(&urls_); }

    /// Whether `device` is a gateway, even one that says that it is offline.
    bool connect(UPNPDev device, const LocalNetwork& home) {
        device.pNext = nullptr;
        inside_ = home.subnet.address.ip_text();
#if MINIUPNPC_API_VERSION >= 18
        const int found = UPNP_GetValidIGD(&device, &urls_, &service_, nullptr, 0, nullptr, 0);
#else
        const int found = UPNP_GetValidIGD(&device, &urls_, &service_, nullptr, 0);
#endif
        return found > 0 && *service() != '\0' && is_at_router(urls_.controlURL, home);
    }

    std::string_view protocol() const override {
        return "UPnP";
    }

    std::optional<Address> outside_address() override {
        std::array<char, 64> text{};
        if (UPNP_GetExternalIPAddress(urls_.controlURL, service(), text.data()) ==
            UPNPCOMMAND_HTTP_ERROR) {
            throw GatewaySilence();
        }
        const auto outside = Address::parse(text.data());
        return outside && is_unicast(*outside) ? outside : std::nullopt;
    }

    PortMapping map(const PortMapping& wanted) override {
        PortMapping mapping = wanted;
        int result = add(mapping);
        // Such as by another game in the same home.
        for (int tried = 1; result == port_is_taken && tried < outside_ports_tried; ++tried) {
            mapping.outside_port = std::max<std::uint16_t>(mapping.outside_port + 1, 1024);
            result = add(mapping);
        }
        check_upnp(result);
        return mapping;
    }

    void unmap(const PortMapping& granted) override {
        check_upnp(UPNP_DeletePortMapping(urls_.controlURL, service(),
                                          std::to_string(granted.outside_port).c_str(), "UDP",
                                          nullptr));
    }

private:
    const char* service() const {
        return service_.first.servicetype;
    }

    int add(const PortMapping& mapping) const {
        const auto for_seconds = [&](std::int64_t seconds) {
            return UPNP_AddPortMapping(urls_.controlURL, service(),
                                       std::to_string(mapping.outside_port).c_str(),
                                       std::to_string(mapping.inside_port).c_str(), inside_.c_str(),
                                       "Raywire", "UDP", nullptr, std::to_string(seconds).c_str());
        };
        const int result = for_seconds(mapping.lease.count());
        return result == only_permanent_leases ? for_seconds(0) : result;
    }

    UPNPUrls urls_{};
    IGDdatas service_{};
    std::string inside_;
};

} // namespace

std::unique_ptr<Gateway> upnp_gateway(const LocalNetwork& home) {
    constexpr int hops = 2;
    // Twice, in case a datagram is lost. A gateway of version 2 answers for version 1 too.
    constexpr const char* kind = "urn:schemas-upnp-org:device:InternetGatewayDevice:1";
    constexpr std::array<const char*, 3> searches = {kind, kind, nullptr};
    int ignored = 0;
    const std::unique_ptr<UPNPDev, decltype(&freeUPNPDevlist)> devices(
        upnpDiscoverDevices(searches.data(), search_milliseconds,
                            home.subnet.address.ip_text().c_str(), "", UPNP_LOCAL_PORT_ANY, 0, hops,
                            &ignored, 0),
        freeUPNPDevlist);
    for (const UPNPDev* device = devices.get(); device != nullptr; device = device->pNext) {
        if (auto gateway = std::make_unique<UpnpGateway>();
            is_at_router(device->descURL, home) && gateway->connect(*device, home)) {
            return gateway;
        }
    }
    throw GatewaySilence();
}

} // namespace raywire
