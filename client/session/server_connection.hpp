// The client's end of a connection, from the first Hello to the last Goodbye.
//
// When the server falls silent, it keeps the connection and dials a new one beside it. Whichever
// is answered first goes on: the old after a short gap, the new once the server has let go.
#pragma once

#include "client/session/dialer.hpp"
#include "client/session/world_view.hpp"
#include "common/net/compatibility.hpp"
#include "common/net/connection.hpp"
#include "common/net/messages.hpp"
#include "common/net/server_address.hpp"

namespace raywire {

struct Destination {
    std::string label;              ///< As the player typed it, made printable.
    std::vector<Address> addresses; ///< All are tried at once, and the first to answer is kept.
    SendDatagram send;
    /// Judges the server's identity key before anything is said to it.
    std::function<bool(const Key&)> trusts = [](const Key&) { return true; };
    /// From a link. A server with another key is refused, and `trusts` is not asked.
    std::optional<Fingerprint> fingerprint{};
};

class ServerConnection {
public:
    /// `greeting` is the first message, sent once the server is trusted. With a `secret`, it is
    /// a Join, which gets a ticket and is repeated after an outage.
    ServerConnection(Destination destination, ClientMessage greeting,
                     Features offered = known_features, std::optional<Key> secret = {});

    bool is_open() const { return connection_ && !ending_ && !server_let_go_; }
    const std::optional<Ending>& ending() const { return ending_; }
    /// Only while open.
    const Connection& connection() const { return *connection_; }
    const Compatibility& compatibility() const { return compatibility_; }
    /// Whether the server has acknowledged all that this connection was given to `tell`.
    bool has_delivered_all() const { return is_open() && connection_->outbox().backlog() == 0; }
    Duration silence() const { return silence_; }
    /// How many connections there have been. Each starts with a Welcome and a Level.
    int count() const { return count_; }
    /// It has ended, but the server may not know yet: go on calling `receive` and `update`.
    bool is_saying_goodbye() const { return goodbye_until_.has_value(); }

    /// The packet in `datagram`, if it holds one. It is valid until the next datagram of this
    /// thread. Call `next_message` until it gives none afterwards.
    const Packet* receive(Bytes datagram, Time now);
    std::optional<Bytes> next_message();

    /// Repeats the handshake, gives up on a silent server, and keeps the connection alive.
    void update(Time now);
    void send(const Input& input, Time now);
    void tell(const ClientMessage& message);
    /// Says goodbye to the server, if the connection is still open.
    void end(Ending ending);

private:
    void set_time(Time now);
    void take_goodbye(const Goodbye& goodbye);
    void accept(const Dialer::Accepted& accepted);
    void give_up();
    void send_goodbye();
    void send_packet(Payload payload);

    Destination destination_;
    ClientMessage greeting_;
    Features offered_;
    std::optional<Key> secret_;

    std::optional<Dialer> dialer_;
    std::optional<Connection> connection_;
    Address address_;
    int count_ = 0;
    bool server_let_go_ = false;
    Compatibility compatibility_;
    flat::Builder builder_{256};
    std::uint32_t path_token_ = 0;
    std::optional<Ending> ending_;
    std::optional<Time> goodbye_until_;

    std::optional<Time> now_;
    std::optional<Time> last_sent_;
    bool last_had_input_ = false;
    bool owes_ack_ = false;
    Duration silence_{};
};

} // namespace raywire
