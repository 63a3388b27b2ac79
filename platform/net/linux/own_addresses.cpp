#include "platform/net/linux/own_addresses.hpp"

#include <algorithm>
#include <cstring>

namespace raywire {
namespace {

/// Any further local addresses get the number 0, for which the kernel picks the source.
constexpr std::size_t most_sources = 255;

template <typename Info>
Info info_in(const cmsghdr& header) {
    Info info;
    std::memcpy(&info, CMSG_DATA(&header), sizeof info);
    return info;
}

} // namespace

void OwnAddresses::report_on(int socket) {
    const int on = 1;
    ::setsockopt(socket, IPPROTO_IP, IP_PKTINFO, &on, sizeof on);
    ::setsockopt(socket, IPPROTO_IPV6, IPV6_RECVPKTINFO, &on, sizeof on);
}

std::uint8_t OwnAddresses::number_of(msghdr& received) {
    for (cmsghdr* at = CMSG_FIRSTHDR(&received); at != nullptr; at = CMSG_NXTHDR(&received, at)) {
        if (at->cmsg_level == IPPROTO_IP && at->cmsg_type == IP_PKTINFO) {
            // For a broadcast too, this is an address that can be answered from.
            return number_of(IPPROTO_IP, IP_PKTINFO,
                             in_pktinfo{.ipi_spec_dst = info_in<in_pktinfo>(*at).ipi_spec_dst});
        }
        if (at->cmsg_level == IPPROTO_IPV6 && at->cmsg_type == IPV6_PKTINFO) {
            const in6_addr address = info_in<in6_pktinfo>(*at).ipi6_addr;
            if (!IN6_IS_ADDR_V4MAPPED(&address) && !IN6_IS_ADDR_MULTICAST(&address)) {
                return number_of(IPPROTO_IPV6, IPV6_PKTINFO, in6_pktinfo{.ipi6_addr = address});
            }
        }
    }
    return 0;
}

template <typename Info>
std::uint8_t OwnAddresses::number_of(int level, int type, const Info& info) {
    const cmsghdr header{.cmsg_len = CMSG_LEN(sizeof info), .cmsg_level = level, .cmsg_type = type};
    Source source{.size = CMSG_SPACE(sizeof info)};
    std::memcpy(source.control.bytes.data(), &header, sizeof header);
    std::memcpy(&source.control.bytes[CMSG_LEN(0)], &info, sizeof info);

    const auto index = static_cast<std::size_t>(
        std::ranges::find(
            sources_, source.control.bytes,
            [](const Source& known) -> auto& { return known.control.bytes; }) -
        sources_.begin());
    if (index == most_sources) {
        return 0;
    }
    if (index == sources_.size()) {
        sources_.reserve(most_sources); // Queued datagrams point into it, so it must not move.
        sources_.push_back(source);
    }
    return static_cast<std::uint8_t>(index + 1);
}

void OwnAddresses::send_via(std::uint8_t number, msghdr& outgoing) {
    if (number > 0) {
        Source& source = sources_.at(number - 1);
        outgoing.msg_control = source.control.bytes.data();
        outgoing.msg_controllen = source.size;
    }
}

} // namespace raywire
