#include "platform/net/datagram_io.hpp"

#include "platform/net/linux/own_addresses.hpp"

#include <netinet/udp.h>
#include <sys/socket.h>

#include <bitset>
#include <cstring>

namespace raywire {
namespace {

using asio::ip::udp;

/// Datagrams for one call of Linux's recvmmsg or sendmmsg, which asio does not offer.
struct Batch {
    static constexpr unsigned capacity = 32;

    /// One byte more than the limit, so that truncation can be detected.
    std::array<std::array<std::uint8_t, UdpSocket::longest_datagram + 1>, capacity> bytes;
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
    void prepare_to_receive(unsigned i) {
        describe(i, bytes[i].size(), peers[i].capacity());
        headers[i].msg_hdr.msg_control = controls[i].bytes.data();
        headers[i].msg_hdr.msg_controllen = controls[i].bytes.size();
    }
};

/// Sends each set of datagrams with one peer and one size in a single call. False where the system
/// or the network card cannot; some may have been sent by then.
bool send_segmented(int socket, Batch& batch) {
    std::bitset<Batch::capacity> taken;
    for (unsigned first = 0; first < batch.count; ++first) {
        if (taken[first]) {
            continue;
        }
        const auto size = static_cast<std::uint16_t>(batch.buffers[first].iov_len);
        std::array<iovec, Batch::capacity> segments{};
        msghdr message = batch.headers[first].msg_hdr;
        message.msg_iov = segments.data();
        message.msg_iovlen = 0;
        for (unsigned i = first; i < batch.count; ++i) {
            if (batch.buffers[i].iov_len == size && batch.peers[i] == batch.peers[first]) {
                segments.at(message.msg_iovlen++) = batch.buffers[i];
                taken.set(i);
            }
        }
        alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof size)> control{};
        const cmsghdr header{
            .cmsg_len = CMSG_LEN(sizeof size), .cmsg_level = SOL_UDP, .cmsg_type = UDP_SEGMENT};
        std::memcpy(control.data(), &header, sizeof header);
        std::memcpy(&control[CMSG_LEN(0)], &size, sizeof size);
        message.msg_control = control.data();
        message.msg_controllen = control.size();
        if (::sendmsg(socket, &message, 0) < 0 && errno != EAGAIN) {
            return false;
        }
    }
    return true;
}

} // namespace

const int address_not_available = EADDRNOTAVAIL;
const bool rebinding_needs_reuse_address = true;

struct DatagramIo::State {
    int socket;
    std::unique_ptr<Batch> outgoing;
    OwnAddresses own_addresses;
};

DatagramIo::DatagramIo(udp::socket& socket)
    : state_(std::make_unique<State>(State{socket.native_handle()})) {}

DatagramIo::~DatagramIo() = default;

void DatagramIo::track_own_addresses() {
    OwnAddresses::report_on(state_->socket);
}

void DatagramIo::send_later(const udp::endpoint& to, std::uint8_t via, Bytes datagram) {
    if (state_->outgoing == nullptr) {
        state_->outgoing = std::make_unique<Batch>();
    }
    Batch& batch = *state_->outgoing;
    // GCC 12 turns this into a memmove, but std::ranges::copy into a loop over bytes.
    std::copy_n(datagram.data(), datagram.size(), batch.bytes[batch.count].data());
    batch.peers[batch.count] = to;
    batch.describe(batch.count, datagram.size(), batch.peers[batch.count].size());
    state_->own_addresses.send_via(via, batch.headers[batch.count].msg_hdr);
    if (++batch.count == Batch::capacity) {
        flush();
    }
}

void DatagramIo::flush() {
    Batch* batch = state_->outgoing.get();
    if (batch == nullptr) {
        return;
    }
    may_segment_ = may_segment_ && send_segmented(state_->socket, *batch);
    for (unsigned sent = 0; !may_segment_ && sent < batch->count;) {
        // sendmmsg stops at a datagram that fails, which is then skipped.
        const int count = ::sendmmsg(state_->socket, &batch->headers[sent], batch->count - sent, 0);
        failed_sends_ += count < 1 ? 1 : 0;
        sent += std::max(1, count);
    }
    batch->count = 0;
}

void DatagramIo::receive(const UdpSocket::Receive& handle,
                         const std::function<void(Bytes)>& prefetch) {
    constexpr int prefetch_distance = 2;
    thread_local const auto batch = [] {
        auto made = std::make_unique<Batch>();
        for (unsigned i = 0; i < Batch::capacity; ++i) {
            made->prepare_to_receive(i);
        }
        return made;
    }();
    int total = 0;
    while (total < most_at_once) {
        const int count =
            ::recvmmsg(state_->socket, batch->headers.data(), Batch::capacity, 0, nullptr);
        if (count < 0 && (errno == ECONNREFUSED || errno == EINTR)) {
            ++total; // An ICMP error about an earlier send: there may be datagrams behind it.
            continue;
        }
        for (int i = 0; i < count; ++i) {
            if (const int later = i + prefetch_distance; prefetch && later < count) {
                prefetch({batch->bytes[later].data(), batch->headers[later].msg_len});
            }
            const std::size_t size = batch->headers[i].msg_len;
            Address from = address_of(batch->peers[i]);
            from.via = state_->own_addresses.number_of(batch->headers[i].msg_hdr);
            batch->prepare_to_receive(i);
            if (size <= longest_) {
                handle(from, {batch->bytes[i].data(), size});
            }
            ++total;
        }
        if (count < static_cast<int>(Batch::capacity)) {
            break;
        }
    }
}

} // namespace raywire
