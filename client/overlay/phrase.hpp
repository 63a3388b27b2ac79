// Formatted text that lives on the stack, so that drawing it allocates nothing.
#pragma once

#include <fmt/core.h>

#include <array>
#include <string_view>

namespace raywire {

class Phrase {
public:
    /// What does not fit is cut off.
    template <typename... Values>
    explicit Phrase(fmt::format_string<Values...> format, Values&&... values) {
        const auto result = fmt::format_to_n(letters_.data(), letters_.size() - 1, format,
                                             std::forward<Values>(values)...);
        *result.out = '\0';
    }

    const char* c_str() const { return letters_.data(); }
    operator std::string_view() const { return c_str(); }

private:
    std::array<char, 384> letters_;
};

} // namespace raywire
