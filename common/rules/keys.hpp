// The keys of a co-op level, and the ring on which a party carries them.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace raywire {

/// What a door is locked with, and so also the key that opens it.
enum class Lock : std::uint8_t { none, gold, silver };
constexpr std::array<std::string_view, 3> lock_names = {"none", "gold", "silver"};
inline constexpr std::array both_locks = {Lock::gold, Lock::silver};

constexpr std::string_view name_of(Lock lock) {
    return lock_names.at(static_cast<std::size_t>(lock));
}

struct KeyRing {
    std::uint8_t bits = 0; ///< Gold is the lowest.

    constexpr bool opens(Lock lock) const { return (bits & bit_of(lock)) == bit_of(lock); }
    constexpr void add(Lock lock) { bits |= bit_of(lock); }
    bool operator==(const KeyRing&) const = default;

private:
    static constexpr std::uint8_t bit_of(Lock lock) {
        return static_cast<std::uint8_t>(1U << static_cast<unsigned>(lock) >> 1);
    }
};

} // namespace raywire
