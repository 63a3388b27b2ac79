// The links by which friends can join a game, and whether they will get through.
#pragma once

#include "common/net/server_address.hpp"
#include "platform/router/port_status.hpp"

namespace raywire {

struct Invitation {
    struct Link {
        std::string_view audience; ///< Such as "for the internet". It may be empty.
        std::string text;
        std::string_view condition{}; ///< What must hold for it to work, if that is in doubt.
    };
    std::vector<Link> links;        ///< The best first. None while the router is being asked.
    std::optional<PortStatus> port; ///< Of a game that is hosted for the internet.
    bool is_hosted = false;
};

/// For a server on this machine that listens at `listening`.
Invitation host_invitation(const Address& listening, const Fingerprint& key,
                           const std::optional<PortStatus>& port);

} // namespace raywire
