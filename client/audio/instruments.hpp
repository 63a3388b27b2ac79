// The music's instruments, and the wavetable synthesiser that plays their notes.
#pragma once

#include "client/audio/stereo_sample.hpp"

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace raywire {

enum class Instrument : std::uint8_t {
    flute,
    clarinet,
    horn,
    violins,
    pad, ///< Slow, soft strings.
    organ,
    harp,
    bell,
    bass,
    spiccato, ///< Short strokes of a bow.
    timpani,
    // These have no pitch.
    kick,
    snare,
    hi_hat,
    cymbal,
    wind,
};

/// The key at which an instrument without a pitch sounds as it was designed.
inline constexpr int drum_key = 69;

/// Times are in samples.
struct Note {
    std::size_t start = 0;
    std::size_t length = 0; ///< Until it is released; it rings on after that.
    int key = 0;            ///< As in MIDI: 69 is the A of 440 Hz.
    float gain = 1;
    float pan = 0;
    Instrument instrument = Instrument::flute;
};

/// Envelopes and pitches are worked out once for each block, which keeps the inner loop short.
inline constexpr std::size_t music_block_size = 64;
using MusicBlock = std::span<StereoSample, music_block_size>;

/// Holds the notes that are sounding.
class Synthesiser {
public:
    Synthesiser();
    ~Synthesiser();
    Synthesiser(const Synthesiser&) = delete;
    Synthesiser& operator=(const Synthesiser&) = delete;

    /// The note begins with the next block.
    void start(const Note& note);
    void add_to(MusicBlock block);

private:
    struct Voice;
    std::vector<Voice> voices_;
    std::uint32_t seed_ = 1;
};

} // namespace raywire
