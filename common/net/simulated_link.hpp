// A network simulator: one direction of an in-memory link, with latency, jitter, loss and
// duplication. It joins single-player to its server, adds --simulate-lag to a real link, and runs
// the tests.
#pragma once

#include "common/net/datagram.hpp"
#include "common/rules/units.hpp"
#include "common/world/random.hpp"

#include <vector>

namespace raywire {

struct LinkFaults {
    Duration delay{};
    Duration jitter{}; ///< The delay varies by up to this much either way, which reorders.
    float loss = 0;
    float duplicates = 0;
};

class SimulatedLink {
public:
    explicit SimulatedLink(LinkFaults faults = {}, std::uint64_t seed = 1);

    void set_faults(const LinkFaults& faults) { faults_ = faults; }

    /// `address` travels along with the datagram. A link that is full drops it, as a router would.
    void send(const Address& address, Bytes datagram, Time now);

    /// Calls `receive(address, bytes)` for each datagram that has arrived by `now`.
    template <typename Receive>
    void deliver(Time now, Receive receive) {
        while (take_due(now)) {
            receive(arrived_.address, arrived_.datagram.bytes());
        }
    }

private:
    struct InFlight {
        Time due;
        std::uint64_t order = 0;
        Address address;
        Datagram datagram;
    };
    static bool later(const InFlight& a, const InFlight& b);
    bool take_due(Time now);

    LinkFaults faults_;
    Random random_;
    std::vector<InFlight> heap_;
    std::uint64_t sent_ = 0;
    InFlight arrived_;
};

} // namespace raywire
