#include "client/settings/setting_table.hpp"

#include "common/rules/rules.hpp"

namespace raywire {

std::vector<SettingRow> setting_table(Settings& settings) {
    ControlSettings& controls = settings.controls;
    const auto share = [](float& value, float least) {
        return NumberSetting{value, {least, 1}, 0.05F, "{:.0f}%", 100};
    };
    return {
        {"name", "Name", TextSetting{settings.name, "Player", max_name_bytes}},
        {"controls", "Controls", ChoiceSetting{controls.scheme, scheme_names}},
        {"sensitivity", "Mouse speed",
         NumberSetting{controls.sensitivity, {0.1F, 5}, 0.1F, "{:.1f}"}},
        {"invert_look", "Invert mouse", SwitchSetting{controls.invert_look}},
        {"field_of_view", "Field of view",
         NumberSetting{settings.field_of_view, {50, 110}, 1, "{:.0f}°"}},
        {"render_scale", "Render scale", share(settings.render_scale, 0.25F)},
        {"fullscreen", "Fullscreen", SwitchSetting{settings.fullscreen}},
        {"volume", "Volume", share(settings.volume, 0)},
        {"music_volume", "Music", share(settings.music_volume, 0)},
        {"minimap", nullptr, SwitchSetting{settings.minimap}},
        {"graph", nullptr, SwitchSetting{settings.graph}},
        {"window_size", nullptr, SizeSetting{settings.window_size, 16'384}},
        {"maximised", nullptr, SwitchSetting{settings.maximised}},
    };
}

} // namespace raywire
