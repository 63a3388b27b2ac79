#include "common/net/simulated_link.hpp"

#include <tuple>

namespace raywire {
namespace {

constexpr std::size_t capacity = 8192;
/// The headers of IPv4 and UDP.
constexpr std::int64_t udp_overhead_bytes = 28;

} // namespace

SimulatedLink::SimulatedLink(LinkFaults faults, std::uint64_t seed)
    : faults_(faults), random_(seed) {
    heap_.reserve(16);
}

std::optional<Duration> SimulatedLink::send(const Address& address, Bytes datagram, Time now) {
    const auto wait = datagram.size() <= std::min(faults_.largest_datagram, max_datagram_bytes)
                          ? enqueue(datagram.size(), now)
                          : std::nullopt;
    if (!wait || random_.chance(faults_.loss)) {
        return std::nullopt;
    }
    const int copies = random_.chance(faults_.duplicates) ? 2 : 1;
    for (int i = 0; i < copies && heap_.size() < capacity; ++i) {
        const auto jitter = std::chrono::round<Duration>(faults_.jitter * random_.between(-1, 1));
        InFlight& entry = heap_.emplace_back();
        entry.due = std::max(now, idle_at_) + faults_.delay + jitter;
        entry.order = sent_++;
        entry.address = address;
        entry.datagram.assign(datagram);
        std::ranges::push_heap(heap_, later);
    }
    return wait;
}

std::optional<Duration> SimulatedLink::enqueue(std::size_t size, Time now) {
    if (faults_.bits_per_second == 0) {
        return Duration{};
    }
    const auto time_to_send = [this](std::int64_t bytes) {
        return Duration{std::chrono::seconds{8 * bytes}} / faults_.bits_per_second;
    };
    const Duration wait = std::max(idle_at_, now) - now;
    const Duration busy = wait + time_to_send(static_cast<std::int64_t>(size) + udp_overhead_bytes);
    if (busy > time_to_send(faults_.queue_bytes)) {
        return std::nullopt;
    }
    idle_at_ = now + busy;
    return wait;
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
