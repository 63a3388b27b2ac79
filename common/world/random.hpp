// Seeded random numbers that are the same on every compiler, as <random>'s distributions are not.
#pragma once

#include <cstdint>

namespace raywire {

/// SplitMix64. Not for secrets.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    /// From 0 to `count` - 1.
    template <typename Integer>
    Integer below(Integer count) {
        return static_cast<Integer>(next() % static_cast<std::uint64_t>(count));
    }
    /// From `low` to `high`, both included.
    int from_to(int low, int high) { return low + below(high - low + 1); }
    /// From `low` up to `high`.
    float between(float low, float high) {
        return low + (high - low) * static_cast<float>(next() >> 40) * 0x1p-24F;
    }
    bool chance(float probability) { return between(0, 1) < probability; }

private:
    std::uint64_t state_;
};

} // namespace raywire
