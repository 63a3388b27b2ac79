#include "client/audio/sequencer.hpp"

#include <algorithm>

namespace raywire {

void Sequencer::render(MusicBlock block) {
    // A note of gain 1 is this loud, which leaves the whole band well below the sound effects.
    constexpr float note_level = 0.055F;
    if (time_ >= piece_.length) {
        time_ -= piece_.length;
        next_note_ = 0;
    }
    time_ += block.size();
    while (next_note_ < piece_.notes.size() && piece_.notes[next_note_].start < time_) {
        Note note = piece_.notes[next_note_++];
        note.gain *= note_level;
        synthesiser_.start(note);
    }
    std::ranges::fill(block, StereoSample{});
    synthesiser_.add_to(block);
    reverb_.add_to(block, piece_.reverb);
}

} // namespace raywire
