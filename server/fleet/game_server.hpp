// What Agones knows of this server: its GameServer resource.
#pragma once

#include "common/net/server_address.hpp"

namespace raywire {

struct GameServer {
    bool is_allocated = false;
    std::optional<HostAndPort> where; ///< As players reach it, once Agones has chosen that.
};

/// From the sidecar's JSON. What is missing or malformed stays at its default.
GameServer read_game_server(std::string_view json);

} // namespace raywire
