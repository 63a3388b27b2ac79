#include "server/host/master_announcer.hpp"

#include "common/discovery/master_protocol.hpp"

#include <fmt/core.h>

#include <utility>

namespace raywire {
namespace {

using namespace std::chrono_literals;

/// dpmaster forgets a server after 15 minutes.
constexpr Duration heartbeat_interval = 5min;
constexpr Duration least_between_heartbeats = 5s;
constexpr int most_doublings = 6;
constexpr int heartbeats_before_warning = 3;
constexpr Rate master_answer_rate{1s, 8};

} // namespace

void MasterAnnouncer::set_masters(const std::vector<HostAndPort>& names) {
    std::erase_if(masters_, [&names](const Master& master) {
        return std::ranges::find(names, master.name) == names.end();
    });
    for (const HostAndPort& name : names) {
        if (std::ranges::find(masters_, name, &Master::name) == masters_.end()) {
            masters_.push_back({name});
        }
    }
}

void MasterAnnouncer::update(Occupancy occupancy, Time now) {
    occupancy_ = occupancy;
    for (Master& master : masters_) {
        if (now >= due(master)) {
            begin_heartbeat(master, now);
        }
    }
}

std::optional<Time> MasterAnnouncer::next_heartbeat() const {
    std::optional<Time> next;
    for (const Master& master : masters_) {
        next = std::min(next.value_or(Time::max()), due(master));
    }
    return next;
}

bool MasterAnnouncer::accepts_challenge(const Address& from, Time now) {
    bool accepts = false;
    for (Master& master : masters_) {
        if (master::is_sender(master.addresses, from) &&
            master.answers.take(master_answer_rate, now)) {
            accepts = true;
            master.unanswered = 0;
            if (!std::exchange(master.has_answered, true)) {
                hooks_->log(Severity::info, "announced to the master " + master.name.text());
            }
        }
    }
    return accepts;
}

Time MasterAnnouncer::due(const Master& master) const {
    if (!master.last_heartbeat) {
        return {};
    }
    if (master.unanswered > 0) {
        const int backoff = 1 << std::min(master.unanswered - 1, most_doublings);
        return *master.last_heartbeat +
               std::min(least_between_heartbeats * backoff, heartbeat_interval);
    }
    return *master.last_heartbeat +
           (master.told == occupancy_ ? heartbeat_interval : least_between_heartbeats);
}

void MasterAnnouncer::begin_heartbeat(Master& master, Time now) {
    if (master.unanswered++ == heartbeats_before_warning) {
        master.has_answered = false;
        hooks_->log(Severity::warning,
                    fmt::format("the master {} {}; the server keeps trying", master.name.text(),
                                master.addresses.empty()
                                    ? "cannot be found: check its name"
                                    : "does not answer: check its address, and the firewall"));
    }
    master.last_heartbeat = now;
    master.told = occupancy_;
    // Each time, since a master may move while the server runs for months.
    hooks_->look_up(master.name,
                    std::bind_front(&MasterAnnouncer::send_heartbeat, this, master.name));
}

void MasterAnnouncer::send_heartbeat(const HostAndPort& name, std::vector<Address> found) {
    const auto master = std::ranges::find(masters_, name, &Master::name);
    if (master == masters_.end()) {
        return;
    }
    if (!found.empty()) {
        master->addresses = std::move(found);
    }
    for (const Address& address : master->addresses) {
        send_(address, master::write_heartbeat());
    }
}

} // namespace raywire
