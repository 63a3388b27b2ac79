#include "client/game/invitation.hpp"

#include "server/run/links.hpp"

namespace raywire {

Invitation host_invitation(const Address& listening, const Fingerprint& key,
                           const std::optional<PortStatus>& port) {
    Invitation invitation{.port = port, .is_hosted = true};
    if (port && port->outcome == PortStatus::Outcome::asking) {
        return invitation;
    }
    const auto add = [&invitation](std::string_view audience, const ServerAddress& link,
                                   std::string_view condition = {}) {
        if (std::ranges::count(invitation.links, link.text(), &Invitation::Link::text) == 0) {
            invitation.links.push_back({audience, link.text(), condition});
        }
    };
    if (const auto outside = port ? port->public_address() : std::nullopt) {
        add("for the internet", {HostAndPort::of(*outside), key},
            port->is_reachable() ? "" : "once the port is forwarded");
    }
    if (const auto link =
            port && !port->is_reachable() ? ipv6_link(listening, key) : std::nullopt) {
        add("for IPv6", *link, "if the router's firewall lets it in");
    }
    add("for this network", nearby_link(listening, key));
    return invitation;
}

} // namespace raywire
