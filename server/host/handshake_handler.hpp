// Answers unconnected peers: their queries, and the handshake that turns one into a client.
//
// Nothing is kept for an address until it has echoed a cookie, and until then no answer is larger
// than its request, so the server is of no use for a reflection attack.
#pragma once

#include "common/net/plain.hpp"
#include "server/host/client_table.hpp"
#include "server/host/counters.hpp"

namespace raywire {

class HandshakeHandler {
public:
    using Answer = std::vector<std::uint8_t>;

    /// `clients` and `counters` must outlive the handler.
    HandshakeHandler(const KeyPair& identity, ClientTable& clients, Counters& counters);

    /// Whether `from` may make another request, of any kind.
    bool allows(const Address& from, Time now);

    /// Each gives the datagram to send back, or an empty one.
    static Answer answer_query(plain::Info info, std::size_t request_size);
    Answer answer_hello(const plain::Hello& hello, std::size_t request_size, const Address& from,
                        int connections_per_address, Time now);
    Answer refuse_outsider(const plain::Hello& hello, std::size_t request_size);

private:
    std::vector<std::uint8_t> cookie(const plain::Hello& hello, const Address& from,
                                     Time when) const;
    Answer refuse(const plain::Hello& hello, Refusal why, std::string reason);
    Answer admit(const plain::Hello& hello, const Address& from, int connections_per_address,
                 Time now);

    KeyPair identity_;
    Key cookie_key_;
    ClientTable* clients_;
    Counters* counters_;
    AddressRateLimiter requests_;
    AddressRateLimiter handshakes_;
};

} // namespace raywire
