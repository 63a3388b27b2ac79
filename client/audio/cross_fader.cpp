#include "client/audio/cross_fader.hpp"

#include "client/audio/compositions.hpp"
#include "client/audio/synthesis.hpp"

#include <algorithm>

namespace raywire {

void CrossFader::render(MusicBlock block, std::optional<Track> wanted) {
    constexpr float fade_per_sample = 1 / (cross_fade_seconds * sample_rate);
    std::ranges::fill(block, StereoSample{});
    for (std::size_t index = 0; index < decks_.size(); ++index) {
        Deck& deck = decks_[index];
        const auto track = static_cast<Track>(index);
        if (track != wanted && deck.fade == 0) {
            deck.sequencer.reset();
            continue;
        }
        if (!deck.sequencer) {
            deck.sequencer = std::make_unique<Sequencer>(parse_music(sheet_music_of(track)));
        }
        std::array<StereoSample, music_block_size> played;
        deck.sequencer->render(played);
        const float step = track == wanted ? fade_per_sample : -fade_per_sample;
        for (std::size_t i = 0; i < block.size(); ++i) {
            deck.fade = std::clamp(deck.fade + step, 0.0F, 1.0F);
            // Near enough to constant power that the music does not dip halfway.
            const float gain = deck.fade * (2 - deck.fade);
            block[i].left += gain * played[i].left;
            block[i].right += gain * played[i].right;
        }
    }
}

bool CrossFader::is_silent() const {
    return std::ranges::none_of(decks_, [](const Deck& deck) { return deck.sequencer != nullptr; });
}

} // namespace raywire
