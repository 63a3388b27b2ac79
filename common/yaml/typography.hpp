// Undoes what word processors and web pages do to YAML: no-break spaces and curly quotes.
#pragma once

#include <string>
#include <string_view>

namespace raywire::yaml {

/// `text` with ordinary spaces wherever other kinds indent a line or separate values. Those within
/// a value stay, since a text may mean them.
std::string with_ordinary_spaces(std::string text);

/// `value` without spaces of any kind, or curly quotes, around it.
std::string_view bare_word(std::string_view value);

bool has_odd_space(std::string_view text);
bool has_curly_quote(std::string_view text);

} // namespace raywire::yaml
