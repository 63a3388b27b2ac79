// What the two ends of a connection agree on in the handshake. See docs/protocol.md.
#pragma once

#include "common/net/crypto.hpp"
#include "common/world/vocabulary.hpp"

namespace raywire {

/// The versions of the protocol that this build speaks.
constexpr std::uint16_t oldest_protocol = 1;
constexpr std::uint16_t newest_protocol = 1;

/// What version 1.0.0 has, which needs no feature.
constexpr Vocabulary first_vocabulary{.textures = 69, .models = 7, .skies = 6, .items = 5};
constexpr std::size_t first_mode_count = 3;

/// One bit for each thing that a peer has beyond version 1.0.0. A new mode, or a new row of the
/// item table, gets its bit by itself.
using Features = std::uint32_t;

namespace feature {

/// It loads a map that has kinds of pickup and built-in art that it does not know.
constexpr Features lenient_maps = 1;
/// A command collides with the snapshot that it names: see collision_view.hpp.
constexpr Features collision_views = 2;
/// The server takes chat commands for teams, kicking and muting.
constexpr Features chat_commands = 4;
/// The server knows a returning player by `Join.ticket`.
constexpr Features tickets = 8;
/// It plays an endless level, from `Chunk` messages.
constexpr Features chunks = 16;
/// Sealed datagrams are in AES-256-GCM. Only a processor with instructions for that offers it.
constexpr Features aes_gcm = 32;

constexpr Features of_mode(std::size_t mode) {
    return mode < first_mode_count ? 0 : Features{1} << (8 + mode - first_mode_count);
}

constexpr Features of_item(std::size_t row) {
    return row < first_vocabulary.items ? 0 : Features{1} << (16 + row - first_vocabulary.items);
}

static_assert(of_mode(mode_specs.size() - 1) < of_item(first_vocabulary.items),
              "the modes' bits have run out");

} // namespace feature

constexpr Features known_features = [] {
    Features all = feature::lenient_maps | feature::collision_views | feature::chat_commands |
                   feature::tickets | feature::chunks | feature::aes_gcm;
    for (std::size_t mode = 0; mode < mode_specs.size(); ++mode) {
        all |= feature::of_mode(mode);
    }
    for (std::size_t row = 0; row < item_table.size(); ++row) {
        all |= feature::of_item(row);
    }
    return all;
}();

/// Those of the known features that this processor allows.
inline Features supported_features() {
    return known_features & ~(is_available(Cipher::aes256_gcm) ? 0 : feature::aes_gcm);
}

} // namespace raywire
