// Random choices that are the same everywhere, which the standard distributions are not.
#pragma once

#include <cstdint>
#include <iterator>
#include <random>

namespace raywire {

/// Roll at most once in the arguments of a call: compilers evaluate them in different orders.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    /// From `low` to `high`, both included.
    int between(int low, int high) { return low + static_cast<int>(engine_() % (high - low + 1)); }
    bool percent(int chance) { return between(1, 100) <= chance; }
    template <typename List>
    const auto& one_of(const List& list) {
        return list[between(0, static_cast<int>(std::size(list)) - 1)];
    }

private:
    std::mt19937_64 engine_; // The standard does fix an engine's output.
};

} // namespace raywire
