// Compares a value as it was typed with what YAML made of it. Most punctuation means
// something to YAML, and passwords and titles are full of it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace raywire::yaml {

/// The first line of what stands after `key:` on the first line of `source`, or indented below it.
/// Empty where nothing does.
std::string_view typed_after(std::string_view key, std::string_view source);

/// The ways in which YAML loses all or the start of a value: "starts with a !, which ...".
/// `read` is empty for a null.
std::optional<std::string> why_lost(std::string_view typed, std::string_view read);

/// The ways in which it changes one, as may have been meant.
std::optional<std::string> why_changed(std::string_view typed, std::string_view read);

/// Those of them that are hardly meant in a title or a name. A comment that is set off by two
/// spaces is taken for one.
std::optional<std::string> why_cut(std::string_view typed, std::string_view read);

} // namespace raywire::yaml
