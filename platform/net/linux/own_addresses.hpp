// Source address selection with IP_PKTINFO: a socket bound to the wildcard address replies from the
// address that each request was sent to.
//
// Otherwise the kernel picks the source, and if that differs, the client's NAT or firewall drops
// the reply. That is usual on a host with a floating address, and with IPv6's temporary addresses.
#pragma once

#include <netinet/in.h>
#include <sys/socket.h>

#include <array>
#include <cstdint>
#include <vector>

namespace raywire {

class OwnAddresses {
public:
    /// Room for one datagram's control messages. An IPv4 one on an IPv6 socket gets both kinds.
    struct alignas(cmsghdr) Control {
        std::array<char, CMSG_SPACE(sizeof(in_pktinfo)) + CMSG_SPACE(sizeof(in6_pktinfo))> bytes{};
    };

    static void report_on(int socket);

    /// A number for the address at which `received` arrived: see `Address::via`.
    std::uint8_t number_of(msghdr& received);
    /// Makes `outgoing` leave from that address. It points into this object.
    void send_via(std::uint8_t number, msghdr& outgoing);

private:
    struct Source {
        Control control;
        std::size_t size = 0;
    };

    template <typename Info>
    std::uint8_t number_of(int level, int type, const Info& info);

    std::vector<Source> sources_;
};

} // namespace raywire
