// Guesses what a mistyped word was meant to be.
#pragma once

#include <span>
#include <string_view>

namespace raywire::yaml {

/// The one of `words` that the fewest typing slips turn into `typed`. `words` is not empty.
std::string_view nearest_word(std::string_view typed, std::span<const std::string_view> words);

} // namespace raywire::yaml
