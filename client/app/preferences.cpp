#include "client/app/preferences.hpp"

#include "client/settings/settings_file.hpp"
#include "common/text/printable.hpp"

#include <spdlog/spdlog.h>

namespace raywire {

Preferences::Preferences(std::filesystem::path file, const SettingFlags& flags)
    : file_(std::move(file)) {
    const LoadedSettings loaded = file_.empty() ? LoadedSettings{} : load_settings(file_);
    for (const auto* lines : {&loaded.mistakes, &loaded.warnings}) {
        for (const std::string& line : *lines) {
            spdlog::warn("{}", printable(line));
        }
    }
    if (const std::size_t count = loaded.mistakes.size(); count > 0) {
        mistake_ = printable(loaded.mistakes.front()) +
                   (count > 1 ? fmt::format(". The log names {} more.", count - 1) : ".");
    }
    settings_ = loaded.settings;
    settings_.name = flags.name.value_or(settings_.name);
    settings_.controls.scheme = flags.scheme.value_or(settings_.controls.scheme);
    settings_.fullscreen |= flags.fullscreen;
    settings_.masters = flags.masters.empty() ? settings_.masters : flags.masters;
    saved_ = tried_ = settings_;
}

void Preferences::save() {
    if (file_.empty() || settings_ == tried_) {
        return;
    }
    tried_ = settings_;
    try {
        save_settings(saved_, settings_, file_);
        saved_ = settings_;
    } catch (const std::runtime_error& error) {
        spdlog::warn("the settings were not saved: {}", printable(error.what()));
    }
}

} // namespace raywire
