// A non-blocking, dual-stack (IPv4 and IPv6) UDP socket.
#pragma once

#include "common/net/datagram.hpp"
#include "platform/net/event_loop.hpp"

#include <vector>

namespace raywire {

class UdpSocket {
public:
    using Receive = std::function<void(const Address&, Bytes)>;
    static constexpr std::size_t longest_datagram = 1500;

    /// Binds to `local`, or without it to the wildcard address. Port 0 picks a free one. `loop`
    /// must outlive the socket. Throws std::runtime_error with a sentence for the user.
    explicit UdpSocket(EventLoop& loop, const std::optional<Address>& local = {},
                       std::uint16_t port = 0);
    UdpSocket(UdpSocket&&) noexcept;
    UdpSocket& operator=(UdpSocket&&) noexcept;
    ~UdpSocket();

    Address local_address() const;
    void allow_broadcast();
    /// For another protocol than the game's: `receive` then takes up to `longest_datagram`.
    void accept_long_datagrams();
    /// Enlarges the socket's buffers for thousands of clients, as far as the system allows. From
    /// now on, `send_later` replies to each client from the local address that it sent to.
    void prepare_to_serve();

    /// A datagram that cannot be sent is lost, like any other.
    void send(const Address& to, Bytes datagram);
    /// Batches datagrams, to send many in one system call. `flush` sends what is left.
    void send_later(const Address& to, Bytes datagram);
    void flush();
    /// For many small datagrams to one peer: those of one size then cross the system's network
    /// stack together, where it has UDP segmentation offload. They may be reordered.
    void allow_segmentation();
    /// How many of those the system has refused, as for a full buffer or no route.
    std::uint64_t failed_sends() const;

    /// Calls `handle` for each waiting datagram, up to a few thousand, and drops those over
    /// `max_datagram_bytes`. `prefetch` may be given a datagram shortly before `handle`, to warm
    /// the cache.
    void receive(const Receive& handle, const std::function<void(Bytes)>& prefetch = {});
    /// Makes the loop's next `wait` return when there is a datagram.
    void wake_when_readable();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace raywire
