#include "server/fleet/game_server.hpp"

#include <nlohmann/json.hpp>

namespace raywire {

GameServer read_game_server(std::string_view json) {
    const auto root = nlohmann::json::parse(json, nullptr, false);
    GameServer server;
    try {
        const nlohmann::json& status = root.at("status");
        server.is_allocated = status.at("state") == "Allocated";
        const nlohmann::json& port = status.at("ports").at(0).at("port");
        if (port.is_number_unsigned() && port > 0 && port <= UINT16_MAX) {
            server.where = HostAndPort::parse(status.at("address").get<std::string>(),
                                              port.get<std::uint16_t>());
        }
    } catch (const std::exception&) {
        return server; // Until it is scheduled, a GameServer has no address.
    }
    return server;
}

} // namespace raywire
