// Writes any text so that a YAML reader gives it back.
#pragma once

#include <string>
#include <string_view>

namespace raywire::yaml {

/// `text`, which is valid UTF-8, in double quotes and on one line.
std::string quoted(std::string_view text);

} // namespace raywire::yaml
