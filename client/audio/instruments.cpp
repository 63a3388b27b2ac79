#include "client/audio/instruments.hpp"

#include "client/audio/synthesis.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace raywire {
namespace {

enum class Wave : std::uint8_t { sine, mellow, hollow, bright, noise };

/// One oscillator of an instrument. Times are in seconds.
struct Partial {
    Wave wave = Wave::sine;
    float ratio = 1; ///< To the note's frequency. Noise is a band around the product.
    float gain = 0;
    float attack = 0.003F;
    float decay = 1000; ///< To fall by a factor of e while the note is held.
    float spread = 0;   ///< Added to the note's pan.
};

struct InstrumentDesign {
    std::array<Partial, 4> partials;
    float release = 0.08F; ///< To fall by a factor of e once the note has ended.
    float vibrato = 0;     ///< As a fraction of the frequency.
    float bend = 0;        ///< How far above its frequency it starts, as a fraction.
};

// A partial reads: wave, ratio, gain, attack, decay, spread.
// clang-format off
InstrumentDesign design_of(Instrument instrument) {
    using enum Wave;
    switch (instrument) {
    case Instrument::flute:
        return {{{{sine,   1, 0.85F, 0.05F, 6},
                  {mellow, 2, 0.16F, 0.08F, 3},
                  {noise,  2, 0.07F, 0.02F, 0.15F}}}, 0.07F, 0.004F};
    case Instrument::clarinet:
        return {{{{hollow, 1, 0.7F, 0.04F, 5},
                  {mellow, 1, 0.3F, 0.03F, 5}}}, 0.06F, 0.002F};
    case Instrument::horn: // The upper harmonics come late and leave early, as in brass.
        return {{{{mellow, 1,      0.6F,  0.025F, 5},
                  {bright, 1,      0.45F, 0.07F,  1.2F},
                  {mellow, 1.003F, 0.15F, 0.05F,  5, 0.3F}}}, 0.07F, 0.002F, -0.02F};
    case Instrument::violins:
        return {{{{bright, 0.998F, 0.4F, 0.09F, 8, -0.3F},
                  {bright, 1.003F, 0.3F, 0.12F, 8,  0.3F},
                  {mellow, 1,      0.4F, 0.06F, 8}}}, 0.12F, 0.005F};
    case Instrument::pad:
        return {{{{mellow, 0.998F, 0.6F,  0.35F, 12, -0.6F},
                  {bright, 1.002F, 0.35F, 0.5F,  12,  0.6F}}}, 0.2F};
    case Instrument::organ:
        return {{{{hollow, 1,      0.6F,  0.03F, 1000, -0.3F},
                  {mellow, 2.002F, 0.45F, 0.03F, 1000,  0.3F}}}, 0.06F};
    case Instrument::harp:
        return {{{{mellow, 1, 0.8F, 0.003F, 0.55F},
                  {bright, 1, 0.4F, 0.003F, 0.09F}}}, 0.35F};
    case Instrument::bell:
        return {{{{sine, 1,     0.9F,  0.003F, 1.3F},
                  {sine, 2.005F, 0.3F, 0.003F, 0.8F,  0.3F},
                  {sine, 4.07F, 0.14F, 0.003F, 0.3F, -0.3F},
                  {sine, 5.43F, 0.06F, 0.003F, 0.12F}}}, 0.8F};
    case Instrument::bass: // Its harmonics carry it on small speakers.
        return {{{{mellow, 1, 0.7F, 0.008F, 2.5F},
                  {bright, 1, 0.5F, 0.006F, 0.35F}}}, 0.04F};
    case Instrument::spiccato:
        return {{{{bright, 0.998F, 0.6F, 0.008F, 0.12F, -0.3F},
                  {hollow, 1.002F, 0.5F, 0.008F, 0.16F,  0.3F}}}, 0.03F};
    case Instrument::timpani:
        return {{{{sine,  1,     1.0F,  0.003F, 0.45F},
                  {sine,  1.5F,  0.45F, 0.003F, 0.3F},
                  {sine,  1.99F, 0.3F,  0.003F, 0.2F},
                  {noise, 4,     0.8F,  0.002F, 0.03F}}}, 0.6F, 0, 0.05F};
    case Instrument::kick:
        return {{{{sine,  0.125F, 1.3F, 0.002F, 0.09F},
                  {noise, 2,      0.3F, 0.002F, 0.01F}}}, 0.2F, 0, 1.6F};
    case Instrument::snare:
        return {{{{noise, 6,     0.9F, 0.002F, 0.055F},
                  {sine,  0.42F, 0.5F, 0.002F, 0.035F}}}, 0.2F, 0, 0.2F};
    case Instrument::hi_hat:
        return {{{{noise, 15, 0.6F, 0.002F, 0.022F}}}, 0.1F};
    case Instrument::cymbal:
        return {{{{noise, 10, 0.4F, 0.004F, 0.5F, -0.5F},
                  {noise, 14, 0.3F, 0.004F, 0.7F,  0.5F}}}, 1};
    case Instrument::wind:
        return {{{{noise, 0.9F, 1.0F, 3, 4, -0.7F},
                  {noise, 1.5F, 0.6F, 4, 4,  0.7F}}}, 1};
    }
    return {};
}
// clang-format on

constexpr float full_turn = 2 * std::numbers::pi_v<float>;
constexpr float block_seconds = static_cast<float>(music_block_size) / sample_rate;
constexpr float vibrato_hertz = 5.2F;
constexpr float vibrato_onset_seconds = 0.5F;
constexpr float bend_seconds = 0.02F;
/// A voice ends when it has fallen by 50 dB.
constexpr float inaudible_level = 0.003F;

constexpr unsigned wavetable_bits = 10;
constexpr std::size_t wavetable_size = std::size_t{1} << wavetable_bits;
/// One cycle, and its first sample again for interpolation.
using Wavetable = std::array<float, wavetable_size + 1>;

/// So few harmonics do not alias below the A of 1760 Hz.
Wavetable wavetable_of(const std::array<float, 12>& harmonics) {
    Wavetable table{};
    for (std::size_t i = 0; i < table.size(); ++i) {
        float number = 0;
        for (const float gain : harmonics) {
            number += 1;
            table[i] +=
                gain * std::sin(full_turn * number * static_cast<float>(i) / wavetable_size);
        }
    }
    return table;
}

/// Null for noise.
const Wavetable* wavetable_of(Wave wave) {
    static const std::array tables = {
        wavetable_of({1, 0}), wavetable_of({0.9F, 0.35F, 0.14F, 0.06F, 0.025F, 0.01F}),
        wavetable_of({0.9F, 0.04F, 0.36F, 0.04F, 0.18F, 0.02F, 0.08F, 0, 0.03F}),
        wavetable_of(
            {0.7F, 0.48F, 0.36F, 0.27F, 0.2F, 0.15F, 0.11F, 0.08F, 0.055F, 0.04F, 0.025F, 0.015F})};
    return wave == Wave::noise ? nullptr : &tables.at(static_cast<std::size_t>(wave));
}

using MonoBlock = std::array<float, music_block_size>;

void read_wavetable(MonoBlock& block, const Wavetable& table, float hertz, std::uint32_t& phase) {
    constexpr unsigned fraction_bits = 32 - wavetable_bits;
    constexpr std::uint32_t one = 1U << fraction_bits;
    const auto step = static_cast<std::uint32_t>(std::min(hertz / sample_rate, 0.5F) * 0x1p32F);
    for (float& sample : block) {
        const std::size_t index = phase >> fraction_bits;
        const float fraction = static_cast<float>(phase % one) / one;
        sample = table[index] + fraction * (table[index + 1] - table[index]);
        phase += step;
    }
}

/// White noise through a state-variable band-pass filter.
struct NoiseBand {
    std::uint32_t random = 0;
    float low = 0;
    float band = 0;

    void fill(MonoBlock& block, float hertz) {
        const float rate = std::min(full_turn * hertz / sample_rate, 0.95F);
        const float gain = 0x1p-31F * 0.8F / std::sqrt(rate);
        for (float& sample : block) {
            random = random * 1664525 + 1013904223;
            const float white = gain * static_cast<float>(static_cast<std::int32_t>(random));
            low += rate * band;
            band += rate * (white - low - 0.7F * band);
            sample = band;
        }
    }
};

} // namespace

/// One partial of one note. Times are in seconds, and `decay` and `release` are factors per block.
struct Synthesiser::Voice {
    const Wavetable* table = nullptr;
    float hertz = 0;
    float vibrato = 0;
    float bend = 0;
    StereoSample gain;
    float attack = 0;
    float held = 0;
    float decay = 1;
    float release = 1;
    NoiseBand noise;

    std::uint32_t phase = 0;
    float age = 0;
    float remaining = 1; ///< What decay and release have left.
    float level = 0;

    bool has_ended() const { return remaining < inaudible_level; }

    float next_hertz() {
        float stray = bend;
        bend = std::abs(bend) < 1e-5F ? 0 : bend * (1 - block_seconds / bend_seconds);
        if (vibrato > 0) {
            stray += vibrato * std::min(age / vibrato_onset_seconds, 1.0F) *
                     std::sin(full_turn * vibrato_hertz * age);
        }
        return hertz * (1 + stray);
    }

    float next_level() {
        age += block_seconds;
        remaining *= age < held ? decay : decay * release;
        return has_ended() ? 0 : remaining * std::min(age / attack, 1.0F);
    }

    void add_to(MusicBlock block) {
        MonoBlock wave;
        if (table != nullptr) {
            read_wavetable(wave, *table, next_hertz(), phase);
        } else {
            noise.fill(wave, next_hertz());
        }
        const float from = level;
        level = next_level();
        const float slope = (level - from) / music_block_size;
        const StereoSample sides = gain;
        for (int i = 0; i < static_cast<int>(music_block_size); ++i) {
            const float sample = wave[i] * (from + slope * static_cast<float>(i));
            block[i].left += sample * sides.left;
            block[i].right += sample * sides.right;
        }
    }
};

Synthesiser::Synthesiser() = default;
Synthesiser::~Synthesiser() = default;

void Synthesiser::start(const Note& note) {
    const InstrumentDesign design = design_of(note.instrument);
    const float hertz = 440 * std::exp2(static_cast<float>(note.key - 69) / 12);
    for (const Partial& partial : design.partials) {
        if (partial.gain == 0) {
            continue;
        }
        const float gain = note.gain * partial.gain;
        const float side = (std::clamp(note.pan + partial.spread, -1.0F, 1.0F) + 1) / 2;
        voices_.push_back({.table = wavetable_of(partial.wave),
                           .hertz = hertz * partial.ratio,
                           .vibrato = design.vibrato,
                           .bend = design.bend,
                           .gain = {gain * std::sqrt(1 - side), gain * std::sqrt(side)},
                           .attack = partial.attack,
                           // Letting go a little early keeps repeated notes apart.
                           .held = 0.93F * static_cast<float>(note.length) / sample_rate,
                           .decay = std::exp(-block_seconds / partial.decay),
                           .release = std::exp(-block_seconds / design.release),
                           .noise = {.random = seed_ *= 2654435761U}});
    }
}

void Synthesiser::add_to(MusicBlock block) {
    for (Voice& voice : voices_) {
        voice.add_to(block);
    }
    std::erase_if(voices_, [](const Voice& voice) { return voice.has_ended(); });
}

} // namespace raywire
