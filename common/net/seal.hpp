// Sealed datagrams: AEAD encryption, and a sliding replay window that accepts each only once.
// The counter is the nonce, and the header is the associated data.
//
//     1 | connection (4 bytes) | counter (8 bytes) | ciphertext | tag (16 bytes)
#pragma once

#include "common/net/noise.hpp"

#include <bitset>

namespace raywire {

enum class ConnectionId : std::uint32_t {};

constexpr std::size_t sealed_header_bytes = 13;
constexpr std::size_t max_packet_bytes = max_datagram_bytes - sealed_header_bytes - tag_bytes;

/// The connection that `datagram` claims to belong to, if it has the shape of a sealed one.
std::optional<ConnectionId> connection_id_of(Bytes datagram);

class Seal {
public:
    /// `late` is valid, but was reordered behind a later datagram.
    enum class Opened : std::uint8_t { refused, late, newest };

    Seal(ConnectionId id, Cipher cipher, const SessionKeys& keys)
        : id_(id), cipher_(cipher), keys_(keys) {}

    ConnectionId id() const { return id_; }

    /// Encrypts `packet`, which has at most `max_packet_bytes`.
    void close(Bytes packet, Datagram& out);
    /// Decrypts. Refuses what is forged, damaged, replayed, or older than the replay window.
    Opened open(Bytes datagram, Datagram& packet);

    /// How many datagrams the peer is known to have sent, and how many of them were accepted.
    std::uint64_t expected() const { return expected_; }
    std::uint64_t opened() const { return opened_; }

private:
    static constexpr std::size_t replay_window = 256;

    ConnectionId id_;
    Cipher cipher_;
    SessionKeys keys_;
    std::uint64_t sent_ = 0;
    std::uint64_t expected_ = 0;
    std::uint64_t opened_ = 0;
    std::bitset<replay_window> seen_; ///< Bit i: counter `expected_` - 1 - i.
};

} // namespace raywire
