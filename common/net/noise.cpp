#include "common/net/noise.hpp"

#include <tuple>
#include <utility>

namespace raywire {
namespace {

constexpr std::size_t key_bytes = std::tuple_size_v<Key>;
constexpr std::size_t identity_offset = key_bytes;
constexpr std::size_t payload_offset = identity_offset + key_bytes + tag_bytes;

/// The Noise specification's state, starting after the client's message. In NX each key encrypts
/// one thing, so the nonce is always zero.
class SymmetricState {
public:
    SymmetricState(Bytes prologue, const Key& client_ephemeral) {
        constexpr std::string_view protocol = "Noise_NX_25519_ChaChaPoly_SHA256";
        static_assert(protocol.size() == key_bytes);
        std::ranges::copy(bytes_of(protocol), hash_.begin());
        chaining_key_ = hash_;
        mix_hash(prologue);
        mix_hash(client_ephemeral);
        mix_hash({}); // The first message's empty payload.
    }

    void mix_hash(Bytes data) { hash_ = sha256({hash_, data}); }

    bool mix_key(const KeyPair& ours, const Key& theirs) {
        const auto secret = shared_secret(ours, theirs);
        if (secret) {
            std::tie(chaining_key_, key_) = hkdf(*secret);
        }
        return secret.has_value();
    }

    void encrypt_and_hash(Bytes plain, std::uint8_t* out) {
        encrypt(Cipher::chacha20_poly1305, key_, 0, hash_, plain, out);
        mix_hash({out, plain.size() + tag_bytes});
    }

    bool decrypt_and_hash(Bytes cipher, std::uint8_t* out) {
        const bool authentic = decrypt(Cipher::chacha20_poly1305, key_, 0, hash_, cipher, out);
        mix_hash(cipher);
        return authentic;
    }

    /// The client's sending key, then the server's.
    std::pair<Key, Key> split() const { return hkdf({}); }

private:
    std::pair<Key, Key> hkdf(Bytes input) const {
        const Key temporary = hmac_sha256(chaining_key_, {input});
        const Key first = hmac_sha256(temporary, {bytes_of("\x01")});
        return {first, hmac_sha256(temporary, {first, bytes_of("\x02")})};
    }

    Digest hash_{};
    Key chaining_key_{};
    Key key_{};
};

} // namespace

std::optional<NoiseAnswer> noise_answer(Bytes prologue, const Key& client_ephemeral,
                                        const KeyPair& identity, const KeyPair& ephemeral,
                                        Bytes payload) {
    SymmetricState state(prologue, client_ephemeral);
    NoiseAnswer answer;
    answer.message.resize(payload_offset + payload.size() + tag_bytes);

    std::ranges::copy(ephemeral.public_key, answer.message.begin());
    state.mix_hash(ephemeral.public_key);
    if (!state.mix_key(ephemeral, client_ephemeral)) {
        return std::nullopt;
    }
    state.encrypt_and_hash(identity.public_key, &answer.message[identity_offset]);
    if (!state.mix_key(identity, client_ephemeral)) {
        return std::nullopt;
    }
    state.encrypt_and_hash(payload, &answer.message[payload_offset]);

    std::tie(answer.keys.receive, answer.keys.send) = state.split();
    return answer;
}

std::optional<NoiseResult> noise_finish(Bytes prologue, const KeyPair& ephemeral, Bytes answer) {
    if (answer.size() < payload_offset + tag_bytes) {
        return std::nullopt;
    }
    SymmetricState state(prologue, ephemeral.public_key);
    NoiseResult result;
    result.payload.resize(answer.size() - payload_offset - tag_bytes);

    Key server_ephemeral{};
    std::ranges::copy(answer.first(key_bytes), server_ephemeral.begin());
    state.mix_hash(server_ephemeral);
    if (!state.mix_key(ephemeral, server_ephemeral) ||
        !state.decrypt_and_hash(answer.subspan(identity_offset, key_bytes + tag_bytes),
                                result.server_identity.data()) ||
        !state.mix_key(ephemeral, result.server_identity) ||
        !state.decrypt_and_hash(answer.subspan(payload_offset), result.payload.data())) {
        return std::nullopt;
    }

    std::tie(result.keys.send, result.keys.receive) = state.split();
    return result;
}

} // namespace raywire
