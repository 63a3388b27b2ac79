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
    std::vector<std::string> masters{};
};

class Preferences {
public:
    /// With an empty `file`, the defaults are used and nothing is saved. Warnings are logged.
    Preferences(std::filesystem::path file, const SettingFlags& flags);

    Settings& settings() { return settings_; }
    /// What in the file could not be used; empty if all of it could.
    const std::string& mistake() const { return mistake_; }

    /// Writes what has changed in this run, if anything. A failure is logged, and the game goes on.
    void save();

private:
    std::filesystem::path file_;
    Settings settings_;
    Settings saved_;
    Settings tried_; ///< So that a save that has failed is not tried again in every frame.
    std::string mistake_;
};

} // namespace raywire
