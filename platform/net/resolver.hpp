// Parses `host:port`, and resolves host names (DNS) in the background.
#pragma once

#include "common/net/datagram.hpp"
#include "common/net/server_info.hpp"
#include "common/rules/units.hpp"

#include <functional>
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

/// None where no name server answered, and empty where one said that there is no such host.
using DnsAnswer = std::optional<std::vector<Address>>;

/// Blocks. `attempt` counts from 0, since later ones work around more faults.
DnsAnswer ask_system_resolver(const HostAndPort& where, int attempt);

/// Looks a name up in the background, and asks again while there is no answer.
class DnsLookup {
public:
    using Ask = std::function<DnsAnswer(const HostAndPort&, int attempt)>;

    explicit DnsLookup(HostAndPort where, Ask ask = ask_system_resolver);

    /// None while it is still going. Throws std::runtime_error where the name has no address, or
    /// no name server answers within a few seconds.
    std::optional<std::vector<Address>> result(Duration timeout = {}) const;
    /// Waits for `result`.
    std::vector<Address> get() const;

private:
    std::string host_;
    std::shared_future<DnsAnswer> answer_;
};

} // namespace raywire
