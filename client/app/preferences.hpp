// The settings in force: the file's, with the command line's on top for this run only.
#pragma once

#include "client/settings/settings.hpp"

#include <filesystem>
#include <optional>

namespace raywire {

struct SettingFlags {
    std::optional<std::string> name;
    std::optional<Scheme> scheme;
    bool fullscreen = false;
};

class Preferences {
public:
    /// With an empty `file`, the defaults are used and nothing is saved. Warnings are logged.
    Preferences(std::filesystem::path file, SettingFlags flags);

    Settings& settings() { return settings_; }
    /// Why the file was kept aside; empty if it was not.
    const std::string& warning() const { return warning_; }

    /// Writes the file if anything has changed. A failure is logged, and the game goes on.
    void save();

private:
    std::filesystem::path file_;
    SettingFlags flags_;
    Settings loaded_;
    Settings settings_;
    Settings saved_;
    std::string warning_;
};

} // namespace raywire
