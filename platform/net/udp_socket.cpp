#include "platform/net/udp_socket.hpp"

#include "platform/net/datagram_io.hpp"

#include <asio/io_context.hpp>
#include <fmt/core.h>

#include <utility>

namespace raywire {
namespace {

using asio::ip::udp;

std::string bind_failure(const udp::endpoint& where, std::error_code error) {
    if (error == asio::error::address_in_use) {
        return fmt::format("UDP port {} is in use: stop the other server, or choose another port",
                           where.port());
    }
    if (error.value() == address_not_available) {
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
    std::unique_ptr<DatagramIo> io;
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

    state_->io = std::make_unique<DatagramIo>(socket);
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

void UdpSocket::accept_long_datagrams() {
    state_->io->accept_long_datagrams();
}

void UdpSocket::prepare_to_serve() {
    if (state_->socket.local_endpoint().address().is_unspecified()) {
        state_->io->track_own_addresses();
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
    state_->io->send_later(endpoint_of(to, state_->is_v6), to.via, datagram);
}

void UdpSocket::flush() {
    state_->io->flush();
}

void UdpSocket::allow_segmentation() {
    state_->io->allow_segmentation();
}

std::uint64_t UdpSocket::failed_sends() const {
    return state_->io->failed_sends();
}

void UdpSocket::receive(const Receive& handle, const std::function<void(Bytes)>& prefetch) {
    state_->io->receive(handle, prefetch);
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

} // namespace raywire
