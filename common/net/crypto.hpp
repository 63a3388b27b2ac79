// The libsodium primitives that the protocol uses, in the project's types.
#pragma once

#include "common/net/datagram.hpp"

#include <initializer_list>

namespace raywire {

using Key = std::array<std::uint8_t, 32>;
using Digest = std::array<std::uint8_t, 32>;

/// An X25519 key pair.
struct KeyPair {
    Key secret{};
    Key public_key{};

    static KeyPair from_secret(const Key& secret);
    static KeyPair generate();
};

Key random_key();
std::uint32_t random_number();

/// X25519 Diffie-Hellman. None if `theirs` is a low-order point.
std::optional<Key> shared_secret(const KeyPair& ours, const Key& theirs);

/// BLAKE2b-256.
Digest digest_of(Bytes bytes);
Digest sha256(std::initializer_list<Bytes> parts);
Digest hmac_sha256(const Key& key, std::initializer_list<Bytes> parts);
/// SipHash, for hash tables that must resist chosen collisions (hash flooding).
std::uint64_t keyed_hash(const Key& key, Bytes bytes);

/// A constant-time comparison.
bool constant_time_equal(Bytes a, Bytes b);

constexpr std::size_t tag_bytes = 16;

/// An AEAD. On a game's short packets, AES takes a third of the time.
enum class Cipher : std::uint8_t { chacha20_poly1305, aes256_gcm };

/// AES needs a processor with instructions for it, and must not be used on any other.
bool is_available(Cipher cipher);

/// `out` gets `plain.size() + tag_bytes`.
void encrypt(Cipher cipher, const Key& key, std::uint64_t nonce, Bytes associated, Bytes plain,
             std::uint8_t* out);
/// `out` gets `sealed.size() - tag_bytes`. False if authentication fails.
bool decrypt(Cipher cipher, const Key& key, std::uint64_t nonce, Bytes associated, Bytes sealed,
             std::uint8_t* out);

std::string to_hex(Bytes bytes);
std::optional<Key> key_from_hex(std::string_view hex);

} // namespace raywire
