// The system-specific UDP calls that asio lacks: batched I/O, and choice of the source address.
#pragma once

#include "platform/net/endpoint.hpp"
#include "platform/net/udp_socket.hpp"

namespace raywire {

/// `UdpSocket` documents the members of the same names.
class DatagramIo {
public:
    /// `socket` is open but not yet bound, and outlives this.
    explicit DatagramIo(asio::ip::udp::socket& socket);
    ~DatagramIo();

    /// From now on `receive` fills in `Address::via`.
    void track_own_addresses();
    void accept_long_datagrams() { longest_ = UdpSocket::longest_datagram; }
    void allow_segmentation() { may_segment_ = true; }

    void send_later(const asio::ip::udp::endpoint& to, std::uint8_t via, Bytes datagram);
    void flush();
    std::uint64_t failed_sends() const { return failed_sends_; }
    void receive(const UdpSocket::Receive& handle, const std::function<void(Bytes)>& prefetch);

private:
    static constexpr int most_at_once = 4096;

    struct State;
    std::unique_ptr<State> state_;
    std::uint64_t failed_sends_ = 0;
    bool may_segment_ = false;
    std::size_t longest_ = max_datagram_bytes;
};

/// EADDRNOTAVAIL, for which asio has no name: the address is not one of this machine's.
extern const int address_not_available;

/// Whether a TCP port that was just in use needs SO_REUSEADDR. On Windows it does not, and the
/// option would let two programs share the port.
extern const bool rebinding_needs_reuse_address;

} // namespace raywire
