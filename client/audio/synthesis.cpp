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

class Oscillator {
public:
    Oscillator(Timbre timbre, std::uint32_t seed) : timbre_(timbre), random_(seed) {}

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
        }
        return 0;
    }

private:
    float harmonic(float number) const { return std::sin(2 * pi * number * phase_); }

    /// The less of the noise a filter lets through, the louder it has to be.
    float noise(float hertz) {
        return (static_cast<float>(random_() % 2001) / 1000 - 1) * std::sqrt(8000 / hertz);
    }

    Timbre timbre_;
    std::minstd_rand random_;
    float phase_ = 0;
    Filter filter_;
};

void add_layer(std::span<float> mix, const Layer& layer, std::uint32_t seed) {
    const auto span = mix.subspan(samples_in(layer.start), samples_in(layer.length));
    const auto count = static_cast<float>(span.size());
    const float glide = std::pow(layer.to_hertz / layer.from_hertz, 1 / count);
    Oscillator oscillator(layer.timbre, seed);
    float hertz = layer.from_hertz;
    float index = 0;
    for (float& sample : span) {
        const float swell = std::min(index / (layer.attack * sample_rate), 1.0F);
        const float left = 1 - index / count;
        sample += oscillator.next(hertz) * layer.gain * swell * left * left * left;
        hertz *= glide;
        ++index;
    }
}

/// Dull repeats, at delays that share no factor so that they blur into each other.
void add_echo(std::span<float> mix, float amount) {
    const std::vector<float> dry(mix.begin(), mix.end());
    for (const std::size_t delay : {1301U, 1777U, 2371U}) {
        std::vector<float> line(delay);
        float dull = 0;
        for (std::size_t i = 0; i < mix.size(); ++i) {
            float& delayed = line[i % delay];
            dull += 0.3F * (delayed - dull);
            mix[i] += 0.4F * amount * dull;
            delayed = dry[i] + 0.55F * dull;
        }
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
