// Makes samples from a short description: a few layers of tone and noise that swell and die away.
#pragma once

#include <cstdint>
#include <vector>

namespace raywire {

inline constexpr int sample_rate = 44100;

enum class Timbre : std::uint8_t {
    tone,   ///< A sine.
    chime,  ///< A sine with its octave and its twelfth.
    voice,  ///< A sawtooth with its top taken off.
    rumble, ///< Noise below the frequency.
    hiss,   ///< Noise around the frequency.
    vowel,  ///< A rough, breathy sawtooth through the formants of a mouth.
};

/// The two lowest resonances of a mouth, in hertz, by which the ear tells vowels apart.
struct Formants {
    float first = 730;
    float second = 1150;
};

/// Times are in seconds.
struct Layer {
    Timbre timbre = Timbre::tone;
    float start = 0;
    float length = 0; ///< Until it has died away.
    float gain = 1;
    float from_hertz = 440;
    float to_hertz = 440;
    float attack = 0.001F;
    float hold = 0; ///< From its start until it begins to die away.
    /// How many times a second its loudness pulses, at first; this glides with the frequency.
    float flutter = 0;
    Formants from_vowel{};
    Formants to_vowel{};
};

struct Patch {
    std::vector<Layer> layers;
    float peak = 1;  ///< Of the loudest sample, in 0..1.
    float drive = 1; ///< How hard the mix is pushed into distortion.
    float echo = 0;  ///< How much of a stone room is heard, in 0..1.
};

/// Mono samples at `sample_rate`, the same every time.
std::vector<std::int16_t> synthesise(const Patch& patch);

} // namespace raywire
