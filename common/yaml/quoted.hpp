// Writes printable text so that a YAML reader gives it back.
#pragma once

#include <string>
#include <string_view>

namespace raywire::yaml {

/// `text` in double quotes and on one line, which is also a JSON string. Bytes that are not UTF-8
/// become U+FFFD.
std::string quoted(std::string_view text);

} // namespace raywire::yaml
