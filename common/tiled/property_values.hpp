// Converts between the values of Tiled's properties and those of a map file's keys.
#pragma once

#include "common/tiled/document.hpp"
#include "common/yaml/document.hpp"

#include <glm/vec3.hpp>

#include <optional>
#include <string>
#include <string_view>

namespace raywire::tiled {

/// `text` as a YAML scalar, in quotes where it needs them.
std::string yaml_scalar(std::string_view text);

/// The YAML, on one line, for the property `name`. A value in brackets or braces is a list or a
/// mapping, and "#aarrggbb" is a colour. Throws std::runtime_error where the brackets are wrong.
std::string yaml_of(std::string_view name, const std::string& value);

/// The property for the key `name`, of a type from which Tiled's saving takes no digit.
Property property_of(std::string_view name, const yaml::Value& value);
Property property_of(float number);
Property property_of(glm::vec3 colour);

/// Takes the property out. An empty text counts as none.
std::optional<std::string> take(Properties& properties, std::string_view name);

/// Takes `ignore` out, and says whether it was set.
bool take_ignore(Properties& properties);

} // namespace raywire::tiled
