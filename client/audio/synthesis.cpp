#include "client/audio/synthesis.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <random>
#include <span>

namespace raywire {
namespace {

constexpr float pi = std::numbers::pi_v<float>;
constexpr float echo_seconds = 0.35F;

std::size_t samples_in(float seconds) {
    return static_cast<std::size_t>(seconds * sample_rate);
}

/// A state-variable filter, which is stable up to a sixth of the sample rate.
struct Filter {
    float low = 0;
    float band = 0;

    void feed(float input, float hertz, float damping) {
        const float rate = std::min(2 * pi * hertz / sample_rate, 0.9F);
        low += rate * band;
        band += rate * (input - low - damping * band);
    }
};

/// Three resonances, of which two glide from one vowel to another in the course of a layer.
class VocalTract {
public:
    explicit VocalTract(const Layer& layer) : formants_(layer.from_vowel) {
        const float count = layer.length * sample_rate;
        glide_ = {(layer.to_vowel.first - formants_.first) / count,
                  (layer.to_vowel.second - formants_.second) / count};
    }

    float shape(float source) {
        formants_.first += glide_.first;
        formants_.second += glide_.second;
        first_.feed(source, formants_.first, 0.2F);
        second_.feed(source, formants_.second, 0.12F);
        third_.feed(source, 1500 + formants_.second * 0.75F, 0.12F);
        // With signs that alternate, neighbours do not cancel between their peaks.
        return 0.5F * first_.band - 0.36F * second_.band + 0.16F * third_.band;
    }

private:
    Formants formants_;
    Formants glide_;
    Filter first_;
    Filter second_;
    Filter third_;
};

class Oscillator {
public:
    Oscillator(const Layer& layer, std::uint32_t seed)
        : timbre_(layer.timbre), random_(seed), tract_(layer) {}

    float next(float hertz) {
        phase_ += hertz / sample_rate;
        phase_ -= phase_ >= 1 ? 1.0F : 0.0F;
        switch (timbre_) {
        case Timbre::tone:
            return harmonic(1);
        case Timbre::chime:
            return 0.7F * harmonic(1) + 0.25F * harmonic(2) + 0.12F * harmonic(3);
        case Timbre::voice:
            filter_.feed(2 * phase_ - 1, 4 * hertz, 0.45F);
            return 0.6F * filter_.low;
        case Timbre::rumble:
            filter_.feed(noise(hertz), hertz, 1.1F);
            return filter_.low;
        case Timbre::hiss:
            filter_.feed(noise(hertz), hertz, 0.5F);
            return 0.7F * filter_.band;
        case Timbre::vowel:
            return tract_.shape(glottis(hertz));
        }
        return 0;
    }

private:
    float harmonic(float number) const { return std::sin(2 * pi * number * phase_); }

    /// The less of the noise a filter lets through, the louder it has to be.
    float noise(float hertz) { return white() * std::sqrt(8000 / hertz); }
    float white() { return static_cast<float>(random_() % 2001) / 1000 - 1; }

    /// A sawtooth with breath in it. Each period's pitch strays, or it would sound like a buzzer.
    float glottis(float hertz) {
        const float step = hertz / sample_rate;
        if (phase_ < step) {
            jitter_ = 0.035F * white();
        }
        phase_ += jitter_ * step;
        // Spreading the fall over three samples keeps most of the aliasing out.
        const float fall = 3 * step;
        const float saw =
            phase_ < fall ? 1 - 2 * phase_ / fall : 2 * (phase_ - fall) / (1 - fall) - 1;
        return saw + 0.2F * white();
    }

    Timbre timbre_;
    std::minstd_rand random_;
    float phase_ = 0;
    float jitter_ = 0;
    Filter filter_;
    VocalTract tract_;
};

void add_layer(std::span<float> mix, const Layer& layer, std::uint32_t seed) {
    const auto span = mix.subspan(samples_in(layer.start), samples_in(layer.length));
    const auto count = static_cast<float>(span.size());
    const float glide = std::pow(layer.to_hertz / layer.from_hertz, 1 / count);
    Oscillator oscillator(layer, seed);
    const float held = layer.hold * sample_rate;
    const float pulses_per_hertz = layer.flutter / layer.from_hertz / sample_rate;
    float pulse = 0;
    float hertz = layer.from_hertz;
    float index = 0;
    for (float& sample : span) {
        const float swell = std::min(index / (layer.attack * sample_rate), 1.0F);
        const float left = 1 - std::max(index - held, 0.0F) / (count - held);
        pulse += pulses_per_hertz * hertz;
        pulse -= pulse >= 1 ? 1.0F : 0.0F;
        const float dip = 1 - 3.4F * pulse * (1 - pulse);
        sample += oscillator.next(hertz) * layer.gain * swell * left * left * left * dip;
        hertz *= glide;
        ++index;
    }
}

/// Repeats its input, duller each time.
struct EchoLine {
    std::vector<float> line;
    std::size_t at = 0;
    float dull = 0;

    float next(float dry) {
        dull += 0.3F * (line[at] - dull);
        line[at] = dry + 0.55F * dull;
        at = at + 1 < line.size() ? at + 1 : 0;
        return dull;
    }
};

/// The delays share no factor, so that their repeats blur into each other.
void add_echo(std::span<float> mix, float amount) {
    EchoLine first{std::vector<float>(1301)};
    EchoLine second{std::vector<float>(1777)};
    EchoLine third{std::vector<float>(2371)};
    const float gain = 0.4F * amount;
    for (float& sample : mix) {
        const float dry = sample;
        sample = dry + gain * first.next(dry) + gain * second.next(dry) + gain * third.next(dry);
    }
}

} // namespace

std::vector<std::int16_t> synthesise(const Patch& patch) {
    std::size_t length = 0;
    for (const Layer& layer : patch.layers) {
        length = std::max(length, samples_in(layer.start) + samples_in(layer.length));
    }
    std::vector<float> mix(length + (patch.echo > 0 ? samples_in(echo_seconds) : 0));
    std::uint32_t seed = 0;
    for (const Layer& layer : patch.layers) {
        add_layer(mix, layer, seed += 7919);
    }
    for (float& sample : mix) {
        const float pushed = patch.drive * sample;
        sample = pushed / std::sqrt(1 + pushed * pushed);
    }
    if (patch.echo > 0) {
        add_echo(mix, patch.echo);
    }

    float loudest = 1e-6F;
    for (const float sample : mix) {
        loudest = std::max(loudest, std::abs(sample));
    }
    std::vector<std::int16_t> samples(mix.size());
    std::ranges::transform(mix, samples.begin(), [&](float sample) {
        return static_cast<std::int16_t>(sample / loudest * patch.peak * 32767);
    });
    return samples;
}

} // namespace raywire
