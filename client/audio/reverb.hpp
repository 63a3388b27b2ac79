// The hall that the music is played in.
#pragma once

#include "client/audio/stereo_sample.hpp"

#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace raywire {

/// Two all-pass diffusers and a feedback delay network, which rings for about two seconds.
class Reverb {
public:
    /// `amount` is in 0..1.
    void add_to(std::span<StereoSample> samples, float amount);

private:
    struct Delay {
        explicit Delay(std::size_t length) : line(length) {}

        float oldest() const { return line[at]; }
        void push(float sample) {
            line[at] = sample;
            at = at + 1 < line.size() ? at + 1 : 0;
        }

        std::vector<float> line;
        std::size_t at = 0;
    };

    // The lengths are primes, so that no two echoes keep falling together.
    std::array<Delay, 2> diffusers_{Delay(347), Delay(613)};
    std::array<Delay, 4> echoes_{Delay(1913), Delay(2459), Delay(3011), Delay(3697)};
    std::array<float, 4> dulled_{};
    float boom_ = 0;
};

} // namespace raywire
