// Plays a piece of music round and round.
#pragma once

#include "client/audio/notation.hpp"
#include "client/audio/reverb.hpp"

#include <utility>

namespace raywire {

/// The last notes ring on into the first, so the loop has no seam.
class Sequencer {
public:
    explicit Sequencer(Piece piece) : piece_(std::move(piece)) {}

    /// Overwrites the block with what comes next.
    void render(MusicBlock block);

private:
    Piece piece_;
    std::size_t time_ = 0; ///< In samples, since the piece last began.
    std::size_t next_note_ = 0;
    Synthesiser synthesiser_;
    Reverb reverb_;
};

} // namespace raywire
