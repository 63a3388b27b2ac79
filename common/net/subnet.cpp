#include "common/net/subnet.hpp"

namespace raywire {
namespace {

Subnet subnet(const char* ip, int prefix) {
    return {Address::parse(ip).value(), prefix};
}

Address with_host_bits(const Subnet& subnet, bool set) {
    const int network_bits = subnet.prefix + (subnet.address.is_v4() ? 96 : 0);
    Address result{.ip = subnet.address.ip};
    for (int i = 0; i < std::ssize(result.ip); ++i) {
        const int host_bits = 0xFF >> std::clamp(network_bits - 8 * i, 0, 8);
        result.ip[i] =
            static_cast<std::uint8_t>(set ? result.ip[i] | host_bits : result.ip[i] & ~host_bits);
    }
    return result;
}

} // namespace

bool Subnet::contains(const Address& other) const {
    return other.is_v4() == address.is_v4() && Subnet{other, prefix}.first() == first();
}

Address Subnet::first() const {
    return with_host_bits(*this, false);
}

Address Subnet::last() const {
    return with_host_bits(*this, true);
}

std::span<const Subnet> private_subnets() {
    static const std::array all = {subnet("127.0.0.0", 8),    subnet("10.0.0.0", 8),
                                   subnet("172.16.0.0", 12),  subnet("192.168.0.0", 16),
                                   subnet("169.254.0.0", 16), subnet("100.64.0.0", 10),
                                   subnet("192.0.0.0", 29),   subnet("::1", 128),
                                   subnet("fc00::", 7),       subnet("fe80::", 10)};
    return all;
}

bool is_behind_carrier_nat(const Address& address) {
    // RFC 6598's range, and that of DS-Lite and 464XLAT.
    static const std::array shared = {subnet("100.64.0.0", 10), subnet("192.0.0.0", 29)};
    return is_in_any(shared, address);
}

bool is_unicast(const Address& address) {
    static const std::array others = {subnet("0.0.0.0", 8), subnet("224.0.0.0", 3),
                                      subnet("::", 128), subnet("ff00::", 8)};
    return !is_in_any(others, address);
}

bool is_public(const Address& address) {
    return is_unicast(address) && !is_in_any(private_subnets(), address);
}

bool is_in_any(std::span<const Subnet> subnets, const Address& address) {
    return std::ranges::any_of(subnets,
                               [&address](const Subnet& one) { return one.contains(address); });
}

} // namespace raywire
