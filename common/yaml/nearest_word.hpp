// Guesses what a mistyped word was meant to be.
#pragma once

#include <span>
#include <string_view>

namespace raywire::yaml {

/// Edit distance, ignoring case, as a share of the two lengths: from 0 for the same word to 1.
double word_difference(std::string_view a, std::string_view b);

/// The one of `words` that the fewest typing slips turn into `typed`. `words` is not empty.
std::string_view nearest_word(std::string_view typed, std::span<const std::string_view> words);

} // namespace raywire::yaml
