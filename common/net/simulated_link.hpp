// A network simulator: one direction of an in-memory link, with latency, jitter, loss,
// duplication and a bottleneck. It joins single-player to its server, adds --simulate-lag to a real
// link, and runs the tests.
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
    /// Of the bottleneck, counting the IP and UDP headers. 0: there is none.
    std::int64_t bits_per_second = 0;
    /// The drop-tail queue in front of the bottleneck.
    std::int64_t queue_bytes = 64 << 10;
    /// Larger ones vanish, as in a path MTU black hole.
    std::size_t largest_datagram = max_datagram_bytes;
};

class SimulatedLink {
public:
    explicit SimulatedLink(LinkFaults faults = {}, std::uint64_t seed = 1);

    void set_faults(const LinkFaults& faults) { faults_ = faults; }

    /// `address` travels along with the datagram. Returns how long it waits in the queue; none
    /// where it is lost, or the queue is full.
    std::optional<Duration> send(const Address& address, Bytes datagram, Time now);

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
    std::optional<Duration> enqueue(std::size_t size, Time now);
    bool take_due(Time now);

    LinkFaults faults_;
    Random random_;
    Time idle_at_; ///< When the bottleneck will have sent all that is queued.
    std::vector<InFlight> heap_;
    std::uint64_t sent_ = 0;
    InFlight arrived_;
};

} // namespace raywire
