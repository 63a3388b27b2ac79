// The server browser's sockets, lookups and thread. Pings are exact whatever the frame rate.
#pragma once

#include "client/browser/server_poller.hpp"

#include <memory>

namespace raywire {

/// Nothing is contacted but these, and what the masters list.
struct BrowserSources {
    std::vector<std::string> saved; ///< Addresses or links, as are `recent`.
    std::vector<std::string> recent;
    std::vector<std::string> masters;
    std::optional<std::uint16_t> lan_port; ///< To broadcast to.
    bool wants_scores = false;
};

struct BrowserView {
    std::vector<ServerListing> servers;
    ListProgress lists{.is_over = false};
    std::vector<std::string> master_problems; ///< A sentence for each master that gave no list.
};

/// It asks for as long as it exists.
class ServerBrowser {
public:
    /// Throws std::runtime_error where it can open no socket.
    explicit ServerBrowser(const BrowserSources& sources);
    ~ServerBrowser();

    /// Never null. It is the same object until something has changed.
    std::shared_ptr<const BrowserView> view() const;

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace raywire
