// Software prefetch. A server sleeps between ticks and wakes to cold caches, and with hundreds of
// clients it would otherwise stall on a cache miss for each one's state.
#pragma once

#include <cstddef>
#include <span>

namespace raywire {

template <typename Element>
void prefetch(std::span<const Element> elements) {
    constexpr std::size_t cache_line = 64;
    const std::span bytes = std::as_bytes(elements);
    for (std::size_t offset = 0; offset < bytes.size(); offset += cache_line) {
        __builtin_prefetch(&bytes[offset]);
        // GCC takes a function that only prefetches for one without effect, and drops its calls.
        asm volatile("");
    }
    if (!bytes.empty()) {
        __builtin_prefetch(&bytes.back());
    }
}

template <typename Object>
void prefetch_object(const Object& object) {
    prefetch(std::span(&object, 1));
}

} // namespace raywire
