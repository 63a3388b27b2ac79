// The server browser: queries a list of servers, or discovers those on the LAN, without blocking.
#pragma once

#include "common/net/server_info.hpp"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace raywire {

struct ServerListing {
    std::string address;            ///< To pass to `join_server`.
    std::optional<ServerInfo> info; ///< None until it answers.
    float ping_ms = 0;
    std::string problem; ///< Why there is no answer, once that is clear.
};

/// Queries are sent only from `update`, twice a second.
class ServerBrowser {
public:
    /// Lists `addresses`, in their order.
    explicit ServerBrowser(const std::vector<std::string>& addresses);
    /// Lists the servers that answer a broadcast to `port` on the local networks.
    static ServerBrowser on_lan(std::uint16_t port = default_port);
    ServerBrowser(ServerBrowser&&) noexcept;
    ServerBrowser& operator=(ServerBrowser&&) noexcept;
    ~ServerBrowser();

    void update();
    const std::vector<ServerListing>& listings() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace raywire
