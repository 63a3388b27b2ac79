// Connections that have ended, as in QUIC's closing state: whatever still comes on one is answered
// with its goodbye. So the reason gets through a gap of any length up to a minute.
#pragma once

#include "common/net/connection.hpp"

#include <map>

namespace raywire {

class ClosingConnections {
public:
    /// `goodbye` is sealed. With `acknowledged`, it answers the client's own.
    void add(const Seal& seal, Bytes goodbye, bool acknowledged, Time now);
    /// What to send back to the sender of `datagram`; mostly nothing.
    Bytes answer(Bytes datagram, Time now, PacketScratch& scratch);
    /// Whether a client that was told at or after `time` may still not know.
    bool awaits_any_since(Time time) const;

private:
    struct Closing {
        Seal seal;
        std::vector<std::uint8_t> goodbye;
        Time since;
        bool acknowledged = false;
        /// Bytes received less bytes sent, so that a forged source address amplifies nothing.
        std::size_t credit = 0;
    };

    std::map<ConnectionId, Closing> closing_;
    Time next_sweep_;
};

} // namespace raywire
