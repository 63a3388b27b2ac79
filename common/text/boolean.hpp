// The words that people type for yes and no, in files and in flags.
#pragma once

#include "common/text/letter_case.hpp"

#include <optional>

namespace raywire {

/// In any case. None for any other word.
inline std::optional<bool> parse_boolean(std::string_view word) {
    const auto is_any = [word](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(
            words, [word](std::string_view one) { return equal_but_for_case(word, one); });
    };
    if (is_any({"true", "yes", "on", "1"})) {
        return true;
    }
    return is_any({"false", "no", "off", "0"}) ? std::optional(false) : std::nullopt;
}

} // namespace raywire
