// What the tests measure in samples, in place of listening.
#pragma once

#include "client/audio/audio.hpp"

#include <cmath>
#include <complex>
#include <numbers>
#include <span>
#include <vector>

namespace raywire::test {

inline std::vector<StereoSample> record(Audio& audio, float seconds) {
    std::vector<StereoSample> samples(static_cast<std::size_t>(seconds * sample_rate));
    audio.mix(samples);
    return samples;
}

/// The root mean square of both channels.
inline double rms(std::span<const StereoSample> samples) {
    double sum = 0;
    for (const StereoSample& sample : samples) {
        sum += sample.left * sample.left + sample.right * sample.right;
    }
    return std::sqrt(sum / 2 / static_cast<double>(samples.size()));
}

/// The amplitude of one frequency: a single bin of a Fourier transform.
inline double amplitude_at(std::span<const float> samples, double hertz) {
    const auto turn = std::polar(1.0, 2 * std::numbers::pi * hertz / sample_rate);
    std::complex<double> sum;
    for (const float sample : samples) {
        sum = sum * turn + static_cast<double>(sample);
    }
    return 2 * std::abs(sum) / static_cast<double>(samples.size());
}

} // namespace raywire::test
