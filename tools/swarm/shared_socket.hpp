// One UDP socket for many members of a large swarm. A socket each would cost the swarm more than
// the server spends on them. Connections are known by their ids, so the server treats them alike.
#pragma once

#include "client/session/session.hpp"
#include "platform/net/udp_socket.hpp"

#include <unordered_map>

namespace raywire::tool {

class SharedSocket {
public:
    /// So many never overflow a socket's buffer.
    static constexpr int most_sessions = 32;

    /// `loop` must outlive the socket.
    explicit SharedSocket(EventLoop& loop);

    /// What is sent there waits for `flush`. The result must not outlive the socket.
    Destination to(const ServerAddress& server, std::vector<Address> addresses);
    void flush() { socket_.flush(); }

    void add(Session& session) { sessions_.push_back(&session); }
    void remove(Session& session);
    /// Gives each datagram that has arrived to its session.
    void receive(Time now);

private:
    void dispatch(Bytes datagram, Time now);

    UdpSocket socket_;
    std::vector<Session*> sessions_;
    std::unordered_map<ConnectionId, Session*> by_connection_;
};

} // namespace raywire::tool
