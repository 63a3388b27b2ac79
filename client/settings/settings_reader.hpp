// Turns the settings file's text into checked values.
#pragma once

#include "client/settings/settings_file.hpp"

namespace raywire {

inline constexpr int settings_version = 1;

/// Throws std::runtime_error only where `text` is not a YAML mapping.
LoadedSettings read_settings(std::string_view text, std::string_view file_name);

} // namespace raywire
