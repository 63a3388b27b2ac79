// Writes a YAML value as JSON.
#pragma once

#include "common/yaml/document.hpp"

#include <string>

namespace raywire::yaml {

/// Keys keep their order, and a list of plain values stays on one line. What stands in quotes is a
/// string, and so is anything else that is not a number, `true` or `false`.
std::string to_json(const Value& value);

} // namespace raywire::yaml
