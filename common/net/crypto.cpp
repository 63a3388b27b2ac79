#include "common/net/crypto.hpp"

#include <sodium.h>

#include <stdexcept>

namespace raywire {
namespace {

/// Besides seeding, this picks the fastest code for the processor.
void start_sodium() {
    static const bool started = sodium_init() >= 0;
    if (!started) {
        throw std::runtime_error("cannot start libsodium");
    }
}

using Nonce = std::array<std::uint8_t, crypto_aead_chacha20poly1305_ietf_NPUBBYTES>;
static_assert(sizeof(Nonce) == crypto_aead_aes256gcm_NPUBBYTES);

Nonce nonce_of(std::uint64_t counter) {
    Nonce nonce{};
    store_little_endian(counter, &nonce[4]);
    return nonce;
}

} // namespace

KeyPair KeyPair::from_secret(const Key& secret) {
    start_sodium();
    KeyPair pair{.secret = secret};
    crypto_scalarmult_base(pair.public_key.data(), secret.data());
    return pair;
}

KeyPair KeyPair::generate() {
    return from_secret(random_key());
}

Key random_key() {
    start_sodium();
    Key key{};
    randombytes_buf(key.data(), key.size());
    return key;
}

std::uint32_t random_number() {
    start_sodium();
    return randombytes_random();
}

std::optional<Key> shared_secret(const KeyPair& ours, const Key& theirs) {
    Key shared{};
    if (crypto_scalarmult(shared.data(), ours.secret.data(), theirs.data()) != 0) {
        return std::nullopt;
    }
    return shared;
}

Digest digest_of(Bytes bytes) {
    start_sodium();
    Digest digest{};
    crypto_generichash(digest.data(), digest.size(), bytes.data(), bytes.size(), nullptr, 0);
    return digest;
}

Digest sha256(std::initializer_list<Bytes> parts) {
    crypto_hash_sha256_state state;
    crypto_hash_sha256_init(&state);
    for (const Bytes part : parts) {
        crypto_hash_sha256_update(&state, part.data(), part.size());
    }
    Digest digest{};
    crypto_hash_sha256_final(&state, digest.data());
    return digest;
}

Digest hmac_sha256(const Key& key, std::initializer_list<Bytes> parts) {
    crypto_auth_hmacsha256_state state;
    crypto_auth_hmacsha256_init(&state, key.data(), key.size());
    for (const Bytes part : parts) {
        crypto_auth_hmacsha256_update(&state, part.data(), part.size());
    }
    Digest digest{};
    crypto_auth_hmacsha256_final(&state, digest.data());
    return digest;
}

std::uint64_t keyed_hash(const Key& key, Bytes bytes) {
    std::array<std::uint8_t, crypto_shorthash_BYTES> hash{};
    crypto_shorthash(hash.data(), bytes.data(), bytes.size(), key.data());
    return load_little_endian<std::uint64_t>(hash.data());
}

bool constant_time_equal(Bytes a, Bytes b) {
    // Comparing digests keeps the timing from revealing whether the lengths match.
    return crypto_verify_32(digest_of(a).data(), digest_of(b).data()) == 0;
}

bool is_available(Cipher cipher) {
    start_sodium();
    return cipher != Cipher::aes256_gcm || crypto_aead_aes256gcm_is_available() == 1;
}

void encrypt(Cipher cipher, const Key& key, std::uint64_t nonce, Bytes associated, Bytes plain,
             std::uint8_t* out) {
    const auto run = cipher == Cipher::aes256_gcm ? crypto_aead_aes256gcm_encrypt
                                                  : crypto_aead_chacha20poly1305_ietf_encrypt;
    run(out, nullptr, plain.data(), plain.size(), associated.data(), associated.size(), nullptr,
        nonce_of(nonce).data(), key.data());
}

bool decrypt(Cipher cipher, const Key& key, std::uint64_t nonce, Bytes associated, Bytes sealed,
             std::uint8_t* out) {
    const auto run = cipher == Cipher::aes256_gcm ? crypto_aead_aes256gcm_decrypt
                                                  : crypto_aead_chacha20poly1305_ietf_decrypt;
    return run(out, nullptr, nullptr, sealed.data(), sealed.size(), associated.data(),
               associated.size(), nonce_of(nonce).data(), key.data()) == 0;
}

std::string to_hex(Bytes bytes) {
    std::string hex(2 * bytes.size(), '\0');
    sodium_bin2hex(hex.data(), hex.size() + 1, bytes.data(), bytes.size());
    return hex;
}

std::optional<Key> key_from_hex(std::string_view hex) {
    Key key{};
    if (hex.size() != 2 * key.size() ||
        sodium_hex2bin(key.data(), key.size(), hex.data(), hex.size(), nullptr, nullptr, nullptr) !=
            0) {
        return std::nullopt;
    }
    return key;
}

} // namespace raywire
