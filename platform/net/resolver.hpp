// Parses `host:port`, and resolves host names (DNS) in the background.
#pragma once

#include "common/net/datagram.hpp"
#include "common/net/server_info.hpp"
#include "common/rules/units.hpp"

#include <future>
#include <vector>

namespace raywire {

struct HostAndPort {
    std::string host;
    std::uint16_t port = default_port;

    /// `host`, `host:port`, `1.2.3.4`, `::1` or `[::1]:27650`. Throws std::runtime_error.
    static HostAndPort parse(std::string_view text);
    /// The canonical form, which `parse` accepts.
    std::string text() const;
};

/// Looks a name up in the background.
class DnsLookup {
public:
    explicit DnsLookup(HostAndPort where);

    /// None while it is still going. Throws std::runtime_error where the name has no address, or
    /// the answer takes more than a few seconds.
    std::optional<std::vector<Address>> result(Duration timeout = {}) const;
    /// Waits for `result`.
    std::vector<Address> get() const;

private:
    std::string host_;
    Time deadline_;
    std::shared_future<std::vector<Address>> addresses_;
};

} // namespace raywire
