// The key exchange: Noise_NX_25519_ChaChaPoly_SHA256.
//
//     -> e
//     <- e, ee, s, es
//
// The client learns the server's static (identity) key, and can check it before sending a secret.
#pragma once

#include "common/net/crypto.hpp"

#include <vector>

namespace raywire {

struct SessionKeys {
    Key send{};
    Key receive{};
};

struct NoiseAnswer {
    std::vector<std::uint8_t> message;
    SessionKeys keys;
};

/// The server's half. The client's whole first message is `client_ephemeral`.
std::optional<NoiseAnswer> noise_answer(Bytes prologue, const Key& client_ephemeral,
                                        const KeyPair& identity, const KeyPair& ephemeral,
                                        Bytes payload);

struct NoiseResult {
    Key server_identity{};
    std::vector<std::uint8_t> payload;
    SessionKeys keys;
};

/// The client's half. None if `answer` does not authenticate against `ephemeral` and `prologue`.
std::optional<NoiseResult> noise_finish(Bytes prologue, const KeyPair& ephemeral, Bytes answer);

} // namespace raywire
