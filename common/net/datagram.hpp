// Datagrams and network addresses as plain values, so that protocol code needs no sockets.
#pragma once

#include <algorithm>
#include <array>
#include <compare>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace raywire {

using Bytes = std::span<const std::uint8_t>;

inline Bytes bytes_of(std::string_view text) {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}
inline std::string_view text_of(Bytes bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

template <typename Integer>
void store_little_endian(Integer value, std::uint8_t* to) {
    for (std::size_t i = 0; i < sizeof value; ++i) {
        to[i] = static_cast<std::uint8_t>(value >> (8 * i));
    }
}
template <typename Integer>
Integer load_little_endian(const std::uint8_t* from) {
    Integer value = 0;
    for (std::size_t i = 0; i < sizeof value; ++i) {
        value |= static_cast<Integer>(Integer{from[i]} << (8 * i));
    }
    return value;
}

/// Unwraps a 16-bit sequence number: the value nearest to `reference` whose low 16 bits are `low`.
constexpr std::int64_t unwrap_sequence(std::uint16_t low, std::int64_t reference) {
    return reference + static_cast<std::int16_t>(low - static_cast<std::uint16_t>(reference));
}

/// With its headers, this fits IPv6's minimum MTU of 1280 bytes, which avoids fragmentation.
constexpr std::size_t max_datagram_bytes = 1200;

/// Room for one datagram, aligned as FlatBuffers needs it.
struct Datagram {
    alignas(8) std::array<std::uint8_t, max_datagram_bytes> storage;
    std::size_t size = 0;

    Bytes bytes() const { return {storage.data(), size}; }
    /// `bytes` must fit.
    void assign(Bytes bytes) {
        std::copy_n(bytes.data(), bytes.size(), storage.data());
        size = bytes.size();
    }
};

struct Address {
    std::array<std::uint8_t, 16> ip{}; ///< IPv4 as ::ffff:a.b.c.d.
    std::uint16_t port = 0;
    std::uint32_t scope = 0; ///< The interface of a link-local IPv6 address.
    std::uint8_t via = 0;    ///< Which local address the peer sent to, to reply from. 0: any.

    /// From a numeric IPv4 or IPv6 address.
    static std::optional<Address> parse(const std::string& ip, std::uint16_t port = 0);

    bool is_v4() const;
    bool is_loopback() const;
    /// The key for rate limits and bans: an IPv4 address or an IPv6 /64 prefix, with no port.
    Address subscriber() const;
    std::string ip_text() const;
    /// "1.2.3.4:5" or "[::1]:5".
    std::string text() const;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 sees the compiler's own "<=> 0".
    auto operator<=>(const Address&) const = default;
};

using SendDatagram = std::function<void(const Address&, Bytes)>;

} // namespace raywire
