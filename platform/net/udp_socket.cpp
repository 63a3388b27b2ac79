#include "platform/net/udp_socket.hpp"

#include "platform/net/endpoint.hpp"
#include "platform/net/own_addresses.hpp"

#include <asio/io_context.hpp>
#include <fmt/core.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <sys/socket.h>

namespace raywire {
namespace {

using asio::ip::udp;

/// Datagrams for one call of Linux's recvmmsg or sendmmsg, which asio does not offer.
struct Batch {
    static constexpr unsigned capacity = 32;

    /// One byte more than the limit, so that a datagram that was cut can be told.
    std::array<std::array<std::uint8_t, max_datagram_bytes + 1>, capacity> bytes;
    std::array<udp::endpoint, capacity> peers;
    std::array<iovec, capacity> buffers;
    std::array<OwnAddresses::Control, capacity> controls;
    std::array<mmsghdr, capacity> headers;
    unsigned count = 0;

    void describe(unsigned i, std::size_t size, std::size_t peer_size) {
        buffers[i] = {bytes[i].data(), size};
        headers[i] = {};
        headers[i].msg_hdr.msg_name = peers[i].data();
        headers[i].msg_hdr.msg_namelen = static_cast<socklen_t>(peer_size);
        headers[i].msg_hdr.msg_iov = &buffers[i];
        headers[i].msg_hdr.msg_iovlen = 1;
    }
    void expect(unsigned i) {
        describe(i, bytes[i].size(), peers[i].capacity());
        headers[i].msg_hdr.msg_control = controls[i].bytes.data();
        headers[i].msg_hdr.msg_controllen = controls[i].bytes.size();
    }
};

std::string bind_failure(const udp::endpoint& where, std::error_code error) {
    if (error == asio::error::address_in_use) {
        return fmt::format("UDP port {} is in use: stop the other server, or choose another port",
                           where.port());
    }
    if (error.value() == EADDRNOTAVAIL) {
        return fmt::format("cannot listen on {}: it is not an address of this machine",
                           address_of(where).ip_text());
    }
    return fmt::format("cannot listen on {}: {}", address_of(where).text(), error.message());
}

} // namespace

struct UdpSocket::State {
    udp::socket socket;
    bool is_v6 = true;
    bool is_awaited = false;
    std::unique_ptr<Batch> outgoing;
    OwnAddresses own_addresses;
};

UdpSocket::UdpSocket(EventLoop& loop, const std::optional<Address>& local, std::uint16_t port)
    : state_(std::make_unique<State>(State{udp::socket(loop.context())})) {
    udp::socket& socket = state_->socket;
    std::error_code error;
    if (!local || !local->is_v4()) {
        socket.open(udp::v6(), error);
    }
    // IPv6 may be switched off.
    state_->is_v6 = socket.is_open() || (local && !local->is_v4());
    if (!state_->is_v6) {
        socket.open(udp::v4(), error);
    } else if (!error) {
        socket.set_option(asio::ip::v6_only(false), error);
    }
    if (error) {
        throw std::runtime_error(fmt::format("cannot open a UDP socket: {}", error.message()));
    }

    udp::endpoint where = local ? endpoint_of(*local, state_->is_v6)
                                : udp::endpoint(state_->is_v6 ? udp::v6() : udp::v4(), 0);
    where.port(port);
    if (socket.bind(where, error); error) {
        throw std::runtime_error(bind_failure(where, error));
    }
    socket.non_blocking(true);
}

UdpSocket::UdpSocket(UdpSocket&&) noexcept = default;
UdpSocket& UdpSocket::operator=(UdpSocket&&) noexcept = default;
UdpSocket::~UdpSocket() = default;

Address UdpSocket::local_address() const {
    return address_of(state_->socket.local_endpoint());
}

void UdpSocket::allow_broadcast() {
    state_->socket.set_option(udp::socket::broadcast(true));
}

void UdpSocket::prepare_to_serve() {
    if (state_->socket.local_endpoint().address().is_unspecified()) {
        OwnAddresses::report_on(state_->socket.native_handle());
    }
    constexpr int bytes = 4 << 20;
    std::error_code ignored;
    state_->socket.set_option(udp::socket::send_buffer_size(bytes), ignored);
    state_->socket.set_option(udp::socket::receive_buffer_size(bytes), ignored);
}

void UdpSocket::send(const Address& to, Bytes datagram) {
    std::error_code lost;
    state_->socket.send_to(asio::buffer(datagram.data(), datagram.size()),
                           endpoint_of(to, state_->is_v6), 0, lost);
}

void UdpSocket::send_later(const Address& to, Bytes datagram) {
    if (state_->outgoing == nullptr) {
        state_->outgoing = std::make_unique<Batch>();
    }
    Batch& batch = *state_->outgoing;
    std::ranges::copy(datagram, batch.bytes[batch.count].begin());
    batch.peers[batch.count] = endpoint_of(to, state_->is_v6);
    batch.describe(batch.count, datagram.size(), batch.peers[batch.count].size());
    state_->own_addresses.send_via(to.via, batch.headers[batch.count].msg_hdr);
    if (++batch.count == Batch::capacity) {
        flush();
    }
}

void UdpSocket::flush() {
    Batch* batch = state_->outgoing.get();
    if (batch == nullptr) {
        return;
    }
    for (unsigned sent = 0; sent < batch->count;) {
        // It stops at a datagram that fails, which is then skipped.
        sent += std::max(1, ::sendmmsg(state_->socket.native_handle(), &batch->headers[sent],
                                       batch->count - sent, 0));
    }
    batch->count = 0;
}

void UdpSocket::receive(const Receive& handle, const std::function<void(Bytes)>& foresee) {
    constexpr int most = 4096;
    constexpr int foresight = 2;
    thread_local const auto batch = [] {
        auto made = std::make_unique<Batch>();
        for (unsigned i = 0; i < Batch::capacity; ++i) {
            made->expect(i);
        }
        return made;
    }();
    int total = 0;
    while (total < most) {
        const int count = ::recvmmsg(state_->socket.native_handle(), batch->headers.data(),
                                     Batch::capacity, 0, nullptr);
        if (count < 0 && (errno == ECONNREFUSED || errno == EINTR)) {
            ++total; // An ICMP error about an earlier send: there may be datagrams behind it.
            continue;
        }
        for (int i = 0; i < count; ++i) {
            if (const int later = i + foresight; foresee && later < count) {
                foresee({batch->bytes[later].data(), batch->headers[later].msg_len});
            }
            const std::size_t size = batch->headers[i].msg_len;
            Address from = address_of(batch->peers[i]);
            from.via = state_->own_addresses.number_of(batch->headers[i].msg_hdr);
            batch->expect(i);
            if (size <= max_datagram_bytes) {
                handle(from, {batch->bytes[i].data(), size});
            }
            ++total;
        }
        if (count < static_cast<int>(Batch::capacity)) {
            break;
        }
    }
}

void UdpSocket::wake_when_readable() {
    if (!std::exchange(state_->is_awaited, true)) {
        state_->socket.async_wait(udp::socket::wait_read,
                                  [state = state_.get()](std::error_code error) {
                                      if (error != asio::error::operation_aborted) {
                                          state->is_awaited = false;
                                      }
                                  });
    }
}

std::vector<Address> broadcast_addresses(std::uint16_t port) {
    std::vector<Address> addresses{*Address::parse("127.0.0.1", port)};
    ifaddrs* interfaces = nullptr;
    if (::getifaddrs(&interfaces) != 0) {
        return addresses;
    }
    for (const ifaddrs* at = interfaces; at != nullptr; at = at->ifa_next) {
        constexpr unsigned wanted = IFF_UP | IFF_BROADCAST;
        if (at->ifa_addr != nullptr && at->ifa_addr->sa_family == AF_INET &&
            at->ifa_netmask != nullptr && (at->ifa_flags & wanted) == wanted) {
            const auto bits = [](const sockaddr* address) {
                return ntohl(reinterpret_cast<const sockaddr_in*>(address)->sin_addr.s_addr);
            };
            const asio::ip::address_v4 everyone(bits(at->ifa_addr) | ~bits(at->ifa_netmask));
            addresses.push_back(address_of({everyone, port}));
        }
    }
    ::freeifaddrs(interfaces);
    return addresses;
}

} // namespace raywire
