// Numbers that people type, in flags and commands: decimal, in any locale, and within a range.
#pragma once

#include <fmt/core.h>

#include <charconv>
#include <optional>
#include <string>
#include <string_view>

namespace raywire {

template <typename Number>
struct NumberRange {
    Number min;
    Number max;

    /// "010" is ten. None for anything but a number in the range, NaN included.
    std::optional<Number> parse(std::string_view text) const {
        text.remove_prefix(text.starts_with('+') ? 1 : 0);
        Number value{};
        const char* last = text.data() + text.size();
        const auto [end, error] = std::from_chars(text.data(), last, value);
        const bool valid = error == std::errc{} && end == last && value >= min && value <= max;
        return valid ? std::optional(value) : std::nullopt;
    }

    /// Such as "a whole number from 1 to 9".
    std::string description() const {
        return fmt::format("a {} from {} to {}",
                           std::is_integral_v<Number> ? "whole number" : "number", min, max);
    }
};

} // namespace raywire
