// Measures text, and finds where to wrap or cut it. All sizes are pixels.
#pragma once

#include "client/overlay/typeface.hpp"

#include <string_view>

namespace raywire {

float width_of(std::string_view line, Typeface& typeface, int height);

/// The longest start of `line` that is no wider than `width`.
std::string_view start_within(std::string_view line, float width, Typeface& typeface, int height);

/// Removes the first line from `text`. It ends at a line feed or, unless `wrap_width` is 0, at the
/// last break that fits; a word that is wider is broken anywhere.
std::string_view take_line(std::string_view& text, float wrap_width, Typeface& typeface,
                           int height);

} // namespace raywire
