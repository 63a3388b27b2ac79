// A client's UDP socket, with optional simulated lag and packet loss.
#pragma once

#include "client/session/server_connection.hpp"
#include "common/net/simulated_link.hpp"
#include "platform/net/udp_socket.hpp"

namespace raywire {

class ClientSocket {
public:
    /// `lag` is added to the round trip, and `loss` applies each way. `loop` must outlive the
    /// socket.
    explicit ClientSocket(EventLoop& loop, Duration lag = {}, float loss = 0);
    ClientSocket(const ClientSocket&) = delete;
    ClientSocket& operator=(const ClientSocket&) = delete;

    /// The result must not outlive the socket.
    Destination to(const ServerAddress& server, std::vector<Address> addresses);

    /// Calls `handle` for each datagram that has arrived.
    void receive(Time now, const std::function<void(Bytes)>& handle);
    /// Sends at once what simulated lag still holds back.
    void drain();

private:
    void send_due(Time now);

    UdpSocket socket_;
    struct Faults {
        SimulatedLink out;
        SimulatedLink in;
    };
    std::unique_ptr<Faults> faults_;
    Time now_;
};

} // namespace raywire
