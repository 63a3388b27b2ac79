// Resolves host names (DNS) in the background.
#pragma once

#include "common/net/server_address.hpp"
#include "common/rules/units.hpp"

#include <functional>
#include <future>
#include <vector>

namespace raywire {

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
