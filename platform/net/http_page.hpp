// Serves one page over HTTP, from a thread of its own. prometheus-cpp's server cannot be used: as
// Debian builds it, it has no IPv6, and each idle connection takes up one of its threads.
#pragma once

#include "common/net/datagram.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace raywire {

class HttpPage {
public:
    /// Called on the page's thread for each request. None means "unavailable for now".
    using Render = std::function<std::optional<std::string>()>;

    /// Throws std::runtime_error, with the cause alone, where it cannot listen.
    HttpPage(const Address& address, std::string path, std::string content_type, Render render);
    ~HttpPage();

    const Address& local_address() const;

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace raywire
