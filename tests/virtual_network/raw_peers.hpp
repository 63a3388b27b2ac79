// Ends of a connection that seal whatever bytes they are given, to reach behind the encryption.
#pragma once

#include "tests/virtual_network/network.hpp"

namespace raywire::test {

/// Turns plaintext into the datagrams of one end.
class RawPeer {
public:
    explicit RawPeer(const Seal& seal) : seal_(seal) {}

    /// Each is valid until the next call. A packet that is too long is cut.
    Bytes seal(Bytes packet);
    Bytes open(Bytes datagram);
    /// The datagrams that carry `message` as the next of the stream.
    std::vector<Datagram> seal_message(Bytes message);

private:
    Seal seal_;
    Datagram datagram_;
    std::uint16_t next_segment_ = 0;
};

/// Shakes hands with the network's server.
RawPeer raw_client(Network& network, const Address& from);

/// A real session that has shaken hands with a raw server.
struct RawServedSession {
    explicit RawServedSession(SessionOptions options);

    std::vector<Datagram> sent; ///< By the session, since it was last cleared.
    Session session;
    std::optional<RawPeer> server;
};

} // namespace raywire::test
