// Settings as a versioned YAML file, which several running games may share.
#pragma once

#include "client/settings/settings.hpp"

#include <filesystem>
#include <string>
#include <vector>

namespace raywire {

struct LoadedSettings {
    Settings settings;
    std::vector<std::string> mistakes; ///< Each has cost the player a setting.
    std::vector<std::string> warnings; ///< Such as of a key that this release does not know.
};

/// A missing file gives the defaults, and a bad value its own default. A file that is not YAML is
/// kept under another name, and its sound lines take its place.
LoadedSettings load_settings(const std::filesystem::path& file);

/// A three-way merge: writes what differs between `before` and `after` into the file as it is now.
/// So what another game has saved stays, as do unknown keys and bad values. Replaces the file
/// atomically, or throws std::runtime_error.
void save_settings(const Settings& before, const Settings& after,
                   const std::filesystem::path& file);

} // namespace raywire
