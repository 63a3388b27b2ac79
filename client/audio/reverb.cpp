#include "client/audio/reverb.hpp"

namespace raywire {

void Reverb::add_to(std::span<StereoSample> samples, float amount) {
    constexpr float feedback = 0.8F / 2; // The Hadamard matrix below doubles the amplitude.
    constexpr float diffusion = 0.6F;
    constexpr float above_denormals = 1e-12F;
    for (StereoSample& sample : samples) {
        // Bass that rings on would muddy the next chord.
        float input = (sample.left + sample.right) / 2;
        boom_ += 0.03F * (input + above_denormals - boom_);
        input += above_denormals * 2 - boom_;
        for (Delay& diffuser : diffusers_) {
            const float delayed = diffuser.oldest();
            const float stored = input + diffusion * delayed;
            diffuser.push(stored);
            input = delayed - diffusion * stored;
        }
        for (std::size_t i = 0; i < echoes_.size(); ++i) {
            dulled_[i] += 0.45F * (echoes_[i].oldest() - dulled_[i]);
        }
        const auto [a, b, c, d] = dulled_;
        echoes_[0].push(input + feedback * (a + b + c + d));
        echoes_[1].push(input + feedback * (a - b + c - d));
        echoes_[2].push(input + feedback * (a + b - c - d));
        echoes_[3].push(input + feedback * (a - b - c + d));
        sample.left += amount * (a - d) / 2;
        sample.right += amount * (b - c) / 2;
    }
}

} // namespace raywire
