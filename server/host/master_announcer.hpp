// Keeps a server on the lists of the masters that its operator has named.
#pragma once

#include "server/host/rate_limit.hpp"
#include "server/host/settings.hpp"

namespace raywire {

/// A master filters its list by this, so it is told of each change.
enum class Occupancy : std::uint8_t { empty, has_room, full };

class MasterAnnouncer {
public:
    /// `hooks` must outlive the announcer.
    MasterAnnouncer(const ServerHooks& hooks, SendDatagram send)
        : hooks_(&hooks), send_(std::move(send)) {}

    void set_masters(const std::vector<HostAndPort>& names);
    /// Starts the heartbeats that are due.
    void update(Occupancy occupancy, Time now);
    std::optional<Time> next_heartbeat() const;

    /// Whether to answer a `getinfo` from there. The answer is larger than the request and the
    /// source may be forged, so only masters get one, and they not often.
    bool accepts_challenge(const Address& from, Time now);

private:
    struct Master {
        HostAndPort name;
        std::vector<Address> addresses;
        std::optional<Time> last_heartbeat;
        Occupancy told = Occupancy::empty;
        int unanswered = 0; ///< Heartbeats since its last `getinfo`.
        bool has_answered = false;
        TokenBucket answers;
    };

    Time due(const Master& master) const;
    void begin_heartbeat(Master& master, Time now);
    void send_heartbeat(const HostAndPort& name, std::vector<Address> found);

    const ServerHooks* hooks_;
    SendDatagram send_;
    std::vector<Master> masters_;
    Occupancy occupancy_ = Occupancy::empty;
};

} // namespace raywire
