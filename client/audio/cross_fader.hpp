// Fades from the tracks that are playing to the one that is wanted.
#pragma once

#include "client/audio/sequencer.hpp"
#include "client/audio/track.hpp"

#include <array>
#include <memory>
#include <optional>

namespace raywire {

inline constexpr float cross_fade_seconds = 1.5F;

/// Holds only the tracks that can be heard. One that has faded out starts again from its beginning.
class CrossFader {
public:
    /// Overwrites the block with what comes next.
    void render(MusicBlock block, std::optional<Track> wanted);
    bool is_silent() const;

private:
    struct Deck {
        std::unique_ptr<Sequencer> sequencer;
        float fade = 0; ///< From 0, silent, to 1.
    };
    std::array<Deck, track_count> decks_; ///< By `Track`.
};

} // namespace raywire
