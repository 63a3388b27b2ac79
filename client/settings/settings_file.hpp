// Settings as a versioned YAML file.
#pragma once

#include "client/settings/settings.hpp"

#include <filesystem>
#include <string>
#include <vector>

namespace raywire {

struct LoadedSettings {
    Settings settings;
    std::vector<std::string> warnings;
    bool damaged = false; ///< Then there is one warning, which says so.
};

/// A missing file gives the defaults. So does a damaged one, which is kept aside, with a warning.
LoadedSettings load_settings(const std::filesystem::path& file);

/// Replaces `file` atomically, or throws std::runtime_error.
void save_settings(const Settings& settings, const std::filesystem::path& file);

} // namespace raywire
