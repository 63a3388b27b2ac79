// The datagrams that travel unsealed, as checked values: queries and the handshake.
#pragma once

#include "common/net/features.hpp"
#include "common/net/seal.hpp"
#include "common/net/server_info.hpp"

#include <variant>

namespace raywire {

constexpr std::size_t max_reason_bytes = 200;

namespace plain {

struct Query {
    std::uint32_t nonce = 0;
    bool wants_scores = true; ///< Not a field: the padding leaves room for all of them, or not.
};
struct Info {
    std::uint32_t nonce = 0;
    ServerInfo server;
};
struct Hello {
    std::uint32_t nonce = 0;
    std::uint16_t oldest_version = oldest_protocol;
    std::uint16_t newest_version = newest_protocol;
    Features features = supported_features();
    Key ephemeral{};
    std::vector<std::uint8_t> cookie;

    /// Binds the offered versions and features to the keys, against a downgrade attack.
    std::vector<std::uint8_t> prologue() const;
};
struct Retry {
    std::uint32_t nonce = 0;
    std::vector<std::uint8_t> cookie;
};
struct Refuse {
    std::uint32_t nonce = 0;
    std::string reason;
};
struct Accept {
    std::uint32_t nonce = 0;
    std::vector<std::uint8_t> noise;
};

} // namespace plain

using Plain = std::variant<plain::Query, plain::Info, plain::Hello, plain::Retry, plain::Refuse,
                           plain::Accept>;

/// None where `datagram` is malformed, or of a kind that this build does not know.
std::optional<Plain> read_plain(Bytes datagram);
/// Requests are padded to the size of their answers, so that the server amplifies nothing.
std::vector<std::uint8_t> write_plain(const Plain& message);

/// What the server grants, inside its Noise message.
struct Terms {
    ConnectionId connection{};
    std::uint16_t version = newest_protocol;
    Features features = 0;

    Seal seal_with(const SessionKeys& keys) const {
        const bool has_aes = (features & feature::aes_gcm) != 0;
        return {connection, has_aes ? Cipher::aes256_gcm : Cipher::chacha20_poly1305, keys};
    }
};

std::optional<Terms> read_terms(const std::vector<std::uint8_t>& payload);
std::vector<std::uint8_t> write_terms(const Terms& terms);

} // namespace raywire
