#include "common/net/simulated_link.hpp"

#include <tuple>

namespace raywire {
namespace {

constexpr std::size_t capacity = 1024;

} // namespace

SimulatedLink::SimulatedLink(LinkFaults faults, std::uint64_t seed)
    : faults_(faults), random_(seed) {
    heap_.reserve(16);
}

void SimulatedLink::send(const Address& address, Bytes datagram, Time now) {
    if (datagram.size() > max_datagram_bytes || random_.chance(faults_.loss)) {
        return;
    }
    const int copies = random_.chance(faults_.duplicates) ? 2 : 1;
    for (int i = 0; i < copies && heap_.size() < capacity; ++i) {
        const auto jitter = std::chrono::round<Duration>(faults_.jitter * random_.between(-1, 1));
        InFlight& entry = heap_.emplace_back();
        entry.due = now + faults_.delay + jitter;
        entry.order = sent_++;
        entry.address = address;
        entry.datagram.assign(datagram);
        std::ranges::push_heap(heap_, later);
    }
}

bool SimulatedLink::later(const InFlight& a, const InFlight& b) {
    return std::tie(a.due, a.order) > std::tie(b.due, b.order);
}

bool SimulatedLink::take_due(Time now) {
    if (heap_.empty() || heap_.front().due > now) {
        return false;
    }
    std::ranges::pop_heap(heap_, later);
    arrived_ = heap_.back();
    heap_.pop_back();
    return true;
}

} // namespace raywire
