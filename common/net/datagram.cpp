#include "common/net/datagram.hpp"

#include <fmt/core.h>

#ifdef _WIN32
#include <ws2tcpip.h>
#else
#include <arpa/inet.h>
#endif

namespace raywire {
namespace {

constexpr std::array<std::uint8_t, 12> v4_prefix = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0xFF};
constexpr std::array<std::uint8_t, 16> v6_loopback = {0, 0, 0, 0, 0, 0, 0, 0,
                                                      0, 0, 0, 0, 0, 0, 0, 1};

} // namespace

std::optional<Address> Address::parse(const std::string& ip, std::uint16_t port) {
    Address address{.port = port};
    if (::inet_pton(AF_INET6, ip.c_str(), address.ip.data()) == 1) {
        return address;
    }
    std::ranges::copy(v4_prefix, address.ip.begin());
    if (::inet_pton(AF_INET, ip.c_str(), &address.ip[v4_prefix.size()]) == 1) {
        return address;
    }
    return std::nullopt;
}

bool Address::is_v4() const {
    return std::equal(v4_prefix.begin(), v4_prefix.end(), ip.begin());
}

bool Address::is_loopback() const {
    return is_v4() ? ip[v4_prefix.size()] == 127 : ip == v6_loopback;
}

Address Address::subscriber() const {
    Address result{.ip = ip};
    if (!is_v4() && !is_loopback()) {
        std::fill(result.ip.begin() + 8, result.ip.end(), 0);
    }
    return result;
}

std::string Address::ip_text() const {
    std::array<char, INET6_ADDRSTRLEN> text{};
    return is_v4() ? ::inet_ntop(AF_INET, &ip[v4_prefix.size()], text.data(), text.size())
                   : ::inet_ntop(AF_INET6, ip.data(), text.data(), text.size());
}

std::string Address::text() const {
    if (is_v4()) {
        return fmt::format("{}:{}", ip_text(), port);
    }
    return scope == 0 ? fmt::format("[{}]:{}", ip_text(), port)
                      : fmt::format("[{}%{}]:{}", ip_text(), scope, port);
}

} // namespace raywire
