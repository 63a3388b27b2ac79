#include "platform/net/datagram_io.hpp"

#include <mswsock.h>

#include <algorithm>
#include <bit>
#include <cstring>

namespace raywire {
namespace {

using asio::ip::udp;

/// Any further local addresses get the number 0, for which the system picks the source.
constexpr std::size_t most_sources = 255;

/// Room for one datagram's control messages. An IPv4 one on an IPv6 socket may get both kinds.
struct alignas(WSACMSGHDR) Control {
    std::array<char, 2 * (sizeof(WSACMSGHDR) + sizeof(IN6_PKTINFO) + alignof(WSACMSGHDR))> bytes{};
    ULONG size = 0;

    bool operator==(const Control&) const = default;
};

template <typename Info>
Control control_with(int level, int type, const Info& info) {
    const WSACMSGHDR header{WSA_CMSG_LEN(sizeof info), level, type};
    Control control{.size = WSA_CMSG_SPACE(sizeof info)};
    std::memcpy(control.bytes.data(), &header, sizeof header);
    std::memcpy(&control.bytes[WSA_CMSG_LEN(0)], &info, sizeof info);
    return control;
}

/// The control message that makes a reply leave from the address at which `received` arrived. An
/// IPv4 peer takes IP_PKTINFO, even on an IPv6 socket.
std::optional<Control> source_for(WSAMSG& received, bool is_v4) {
    for (auto* at = WSA_CMSG_FIRSTHDR(&received); at != nullptr;
         at = WSA_CMSG_NXTHDR(&received, at)) {
        if (is_v4 && at->cmsg_level == IPPROTO_IP && at->cmsg_type == IP_PKTINFO) {
            IN_PKTINFO info{};
            std::memcpy(&info.ipi_addr, WSA_CMSG_DATA(at), sizeof info.ipi_addr);
            return control_with(IPPROTO_IP, IP_PKTINFO, info);
        }
        if (!is_v4 && at->cmsg_level == IPPROTO_IPV6 && at->cmsg_type == IPV6_PKTINFO) {
            IN6_PKTINFO info{};
            std::memcpy(&info.ipi6_addr, WSA_CMSG_DATA(at), sizeof info.ipi6_addr);
            return control_with(IPPROTO_IPV6, IPV6_PKTINFO, info);
        }
    }
    return std::nullopt;
}

template <typename In, typename Out>
DWORD control_socket(SOCKET socket, DWORD code, In in, Out& out) {
    DWORD size = 0;
    const int result =
        ::WSAIoctl(socket, code, &in, sizeof in, &out, sizeof out, &size, nullptr, nullptr);
    return result == 0 ? size : 0;
}

void turn_on(SOCKET socket, int level, int option) {
    const BOOL on = TRUE;
    ::setsockopt(socket, level, option, reinterpret_cast<const char*>(&on), sizeof on);
}

} // namespace

const int address_not_available = WSAEADDRNOTAVAIL;
const bool rebinding_needs_reuse_address = false;

struct DatagramIo::State {
    SOCKET socket;
    LPFN_WSARECVMSG receive_message = nullptr;
    LPFN_WSASENDMSG send_message = nullptr;
    std::vector<Control> sources;

    /// See `Address::via`.
    std::uint8_t number_of(const Control& source) {
        const auto index =
            static_cast<std::size_t>(std::ranges::find(sources, source) - sources.begin());
        if (index == most_sources) {
            return 0;
        }
        if (index == sources.size()) {
            sources.push_back(source);
        }
        return static_cast<std::uint8_t>(index + 1);
    }
};

DatagramIo::DatagramIo(udp::socket& socket)
    : state_(std::make_unique<State>(State{socket.native_handle()})) {
    // Otherwise another program could bind the same port, and take the datagrams.
    turn_on(state_->socket, SOL_SOCKET, SO_EXCLUSIVEADDRUSE);
    ::SetHandleInformation(std::bit_cast<HANDLE>(state_->socket), HANDLE_FLAG_INHERIT, 0);
    // Otherwise ICMP's "port unreachable" and "time exceeded" would each fail a later receive.
    constexpr DWORD connection_reset = _WSAIOW(IOC_VENDOR, 12);
    constexpr DWORD network_reset = _WSAIOW(IOC_VENDOR, 15);
    for (const DWORD code : {connection_reset, network_reset}) {
        BOOL unused = FALSE;
        control_socket(state_->socket, code, BOOL{FALSE}, unused);
    }
    if (control_socket(state_->socket, SIO_GET_EXTENSION_FUNCTION_POINTER, GUID WSAID_WSARECVMSG,
                       state_->receive_message) == 0 ||
        control_socket(state_->socket, SIO_GET_EXTENSION_FUNCTION_POINTER, GUID WSAID_WSASENDMSG,
                       state_->send_message) == 0) {
        throw std::runtime_error(
            "cannot open a UDP socket: this Winsock lacks WSARecvMsg or WSASendMsg");
    }
}

DatagramIo::~DatagramIo() = default;

void DatagramIo::track_own_addresses() {
    turn_on(state_->socket, IPPROTO_IP, IP_PKTINFO);
    turn_on(state_->socket, IPPROTO_IPV6, IPV6_PKTINFO);
}

void DatagramIo::send_later(const udp::endpoint& to, std::uint8_t via, Bytes datagram) {
    const auto* bytes = reinterpret_cast<const char*>(datagram.data());
    if (via > 0) {
        Control& source = state_->sources.at(via - 1);
        WSABUF buffer{static_cast<ULONG>(datagram.size()), const_cast<char*>(bytes)};
        WSAMSG message{const_cast<sockaddr*>(to.data()),
                       static_cast<INT>(to.size()),
                       &buffer,
                       1,
                       {source.size, source.bytes.data()}};
        if (DWORD sent = 0;
            state_->send_message(state_->socket, &message, 0, &sent, nullptr, nullptr) == 0) {
            return;
        }
        // The request came to a broadcast address, or to one that the machine no longer has.
    }
    if (::sendto(state_->socket, bytes, static_cast<int>(datagram.size()), 0, to.data(),
                 static_cast<int>(to.size())) == SOCKET_ERROR) {
        ++failed_sends_;
    }
}

void DatagramIo::flush() {} // Windows has no call that sends to many peers at once.

void DatagramIo::receive(const UdpSocket::Receive& handle, const std::function<void(Bytes)>&) {
    std::array<std::uint8_t, UdpSocket::longest_datagram> bytes{};
    for (int count = 0; count < most_at_once; ++count) {
        udp::endpoint peer;
        Control control;
        WSABUF buffer{static_cast<ULONG>(longest_), reinterpret_cast<char*>(bytes.data())};
        WSAMSG message{peer.data(),
                       static_cast<INT>(peer.capacity()),
                       &buffer,
                       1,
                       {sizeof control.bytes, control.bytes.data()}};
        DWORD size = 0;
        if (state_->receive_message(state_->socket, &message, &size, nullptr, nullptr) != 0) {
            // Each of these is about one datagram, and there may be more behind it.
            const int error = ::WSAGetLastError();
            if (error == WSAEMSGSIZE || error == WSAECONNRESET || error == WSAENETRESET) {
                continue;
            }
            return;
        }
        Address from = address_of(peer);
        const bool to_many = (message.dwFlags & (MSG_BCAST | MSG_MCAST)) != 0;
        const auto source = to_many ? std::nullopt : source_for(message, from.is_v4());
        from.via = source ? state_->number_of(*source) : 0;
        handle(from, {bytes.data(), size});
    }
}

} // namespace raywire
