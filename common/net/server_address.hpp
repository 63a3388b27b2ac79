// How people name a server: `host:port`, or a raywire:// link, which also names its key.
#pragma once

#include "common/net/crypto.hpp"
#include "common/net/server_info.hpp"

namespace raywire {

constexpr std::size_t max_address_bytes = 300;

struct HostAndPort {
    std::string host;
    std::uint16_t port = default_port;

    /// `host`, `host:port`, `1.2.3.4`, `::1` or `[::1]:27650`. Throws std::runtime_error.
    static HostAndPort parse(std::string_view text, std::uint16_t usual_port = default_port);
    static HostAndPort of(const Address& address) { return {address.ip_text(), address.port}; }
    /// The canonical form, which `parse` accepts.
    std::string text() const;

    bool operator==(const HostAndPort&) const = default;
};

/// The first 130 bits of the SHA-256 of a server's key, in RFC 4648's base32 in lower case.
class Fingerprint {
public:
    static constexpr std::size_t length = 26;

    static Fingerprint of(const Key& key);
    /// In either case.
    static std::optional<Fingerprint> parse(std::string_view text);
    std::string_view text() const { return {letters_.data(), length}; }

    bool operator==(const Fingerprint&) const = default;

private:
    Fingerprint() = default;

    std::array<char, length> letters_{};
};

struct ServerAddress {
    HostAndPort where;
    std::optional<Fingerprint> key; ///< A server that shows another is refused.

    /// What `HostAndPort` accepts, or `raywire://HOST:PORT#KEY`. A link comes from strangers, so
    /// one that holds anything more is refused. Throws std::runtime_error.
    static ServerAddress parse(std::string_view text);
    /// A link if it has a key, and otherwise `host:port`.
    std::string text() const;

    bool operator==(const ServerAddress&) const = default;
};

} // namespace raywire
