#include "platform/router/port_status.hpp"

#include "common/net/subnet.hpp"

#include <fmt/core.h>

namespace raywire {

std::string PortStatus::sentence() const {
    const std::string forward =
        fmt::format("forward UDP port {} to {} in its settings", inside.port, inside.ip_text());
    constexpr std::string_view elsewhere = "use IPv6 or a rented machine";
    switch (outcome) {
    case Outcome::asking:
        return fmt::format("asking the router to open UDP port {}", inside.port);
    case Outcome::offline:
        return fmt::format("there is no router to ask, since the server has no IPv4 route to the "
                           "internet: check the network, or {}",
                           elsewhere);
    case Outcome::no_answer:
        return "the router did not answer: turn on its UPnP, or " + forward;
    case Outcome::direct:
        return fmt::format("no router needs to open the port: it is open at {}, unless a firewall "
                           "blocks it",
                           inside.text());
    case Outcome::refused:
        return fmt::format("the router refused ({}): {}", detail, forward);
    case Outcome::behind_nat:
        if (!outside) {
            return fmt::format("the router has no public address, so it is behind a carrier's NAT "
                               "or offline: {}",
                               elsewhere);
        }
        return fmt::format(
            "the address {} is behind a carrier's NAT{}, so no port can be opened: {}",
            outside->ip_text(), is_behind_carrier_nat(*outside) ? "" : " or a second router",
            elsewhere);
    case Outcome::open:
        break;
    }
    return fmt::format("the port is open at {}, by {}", outside.value().text(), detail);
}

} // namespace raywire
