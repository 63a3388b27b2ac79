// NAT-PMP (RFC 6886), through libnatpmp. Routers that speak PCP answer it too.
#include "platform/net/event_loop.hpp"
#include "platform/process.hpp"
#include "platform/router/gateway.hpp"

#include <natpmp.h>

#include <cstring>

namespace raywire {
namespace {

/// Three tries. The library alone would go on for two minutes.
constexpr std::chrono::milliseconds nat_pmp_patience{1500};
constexpr std::size_t ipv4_offset = 12;

class NatPmpGateway final : public Gateway {
public:
    explicit NatPmpGateway(const Address& router) : router_(router) {}

    std::string_view protocol() const override { return "NAT-PMP"; }

    std::optional<Address> outside_address() override {
        natpmpresp_t answer{};
        const int result = ask(sendpublicaddressrequest, NATPMP_RESPTYPE_PUBLICADDRESS, answer);
        if (result == NATPMP_ERR_NETWORKFAILURE) {
            return std::nullopt;
        }
        check(result);
        Address outside{.ip = router_.ip};
        std::memcpy(&outside.ip[ipv4_offset], &answer.pnu.publicaddress.addr, sizeof(in_addr));
        return is_unicast(outside) ? std::optional(outside) : std::nullopt;
    }

    PortMapping map(const PortMapping& wanted) override {
        const PortMapping granted = request(wanted);
        if (granted.outside_port == 0 || granted.lease.count() == 0) {
            throw GatewayRefusal("it granted nothing");
        }
        return granted;
    }

    void unmap(const PortMapping& granted) override { request({granted.inside_port}); }

private:
    static void check(int result) {
        switch (result) {
        case 0:
            return;
        case NATPMP_ERR_NOTAUTHORIZED:
            throw GatewayRefusal("not authorised");
        case NATPMP_ERR_OUTOFRESOURCES:
            throw GatewayRefusal("it has no port free");
        case NATPMP_ERR_NETWORKFAILURE:
        case NATPMP_ERR_UNDEFINEDERROR:
            throw GatewayRefusal("a fault of its own");
        default:
            throw GatewaySilence();
        }
    }

    PortMapping request(const PortMapping& wanted) const {
        const auto send = [&wanted](natpmp_t* client) {
            return sendnewportmappingrequest(client, NATPMP_PROTOCOL_UDP, wanted.inside_port,
                                             wanted.outside_port,
                                             static_cast<std::uint32_t>(wanted.lease.count()));
        };
        natpmpresp_t answer{};
        check(ask(send, NATPMP_RESPTYPE_UDPPORTMAPPING, answer));
        return {wanted.inside_port, answer.pnu.newportmapping.mappedpublicport,
                std::chrono::seconds{answer.pnu.newportmapping.lifetime}};
    }

    /// On a socket of its own, so that a late answer to one request is not taken for the next's.
    int ask(const std::function<int(natpmp_t*)>& send, int type, natpmpresp_t& answer) const {
        std::uint32_t router = 0;
        std::memcpy(&router, &router_.ip[ipv4_offset], sizeof router);
        natpmp_t client{};
        int result = initnatpmp(&client, 1, router) == 0 && send(&client) > 0 ? NATPMP_TRYAGAIN
                                                                              : NATPMP_ERR_SENDERR;
        for (const Time end = clock_now() + nat_pmp_patience;
             result == NATPMP_TRYAGAIN && clock_now() < end;) {
            sleep_for(std::chrono::milliseconds{5});
            result = readnatpmpresponseorretry(&client, &answer);
        }
        closenatpmp(&client);
        return result == 0 && answer.type != type ? NATPMP_ERR_UNSUPPORTEDOPCODE : result;
    }

    Address router_;
};

} // namespace

std::unique_ptr<Gateway> nat_pmp_gateway(const LocalNetwork& home) {
    return std::make_unique<NatPmpGateway>(home.gateway.value());
}

} // namespace raywire
