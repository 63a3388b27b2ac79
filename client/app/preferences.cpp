#include "client/app/preferences.hpp"

#include "client/settings/settings_file.hpp"
#include "common/text/printable.hpp"

#include <spdlog/spdlog.h>

namespace raywire {

Preferences::Preferences(std::filesystem::path file, SettingFlags flags)
    : file_(std::move(file)), flags_(std::move(flags)) {
    const LoadedSettings loaded = file_.empty() ? LoadedSettings{} : load_settings(file_);
    for (const std::string& warning : loaded.warnings) {
        spdlog::warn("{}", printable(warning));
    }
    if (loaded.damaged) {
        warning_ = loaded.warnings.front();
    }
    settings_ = loaded_ = loaded.settings;
    settings_.name = flags_.name.value_or(settings_.name);
    settings_.controls.scheme = flags_.scheme.value_or(settings_.controls.scheme);
    settings_.fullscreen |= flags_.fullscreen;
    saved_ = settings_;
}

void Preferences::save() {
    if (file_.empty() || settings_ == saved_) {
        return;
    }
    saved_ = settings_;
    Settings lasting = settings_;
    if (lasting.name == flags_.name) {
        lasting.name = loaded_.name;
    }
    if (lasting.controls.scheme == flags_.scheme) {
        lasting.controls.scheme = loaded_.controls.scheme;
    }
    if (lasting.fullscreen && flags_.fullscreen) {
        lasting.fullscreen = loaded_.fullscreen;
    }
    try {
        save_settings(lasting, file_);
    } catch (const std::runtime_error& error) {
        spdlog::warn("the settings were not saved: {}", printable(error.what()));
    }
}

} // namespace raywire
