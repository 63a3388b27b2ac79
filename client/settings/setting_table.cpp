#include "client/settings/setting_table.hpp"

#include "common/rules/rules.hpp"

namespace raywire {

std::vector<SettingRow> setting_table(Settings& settings) {
    ControlSettings& controls = settings.controls;
    CrosshairStyle& crosshair = settings.crosshair;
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
        {"hold_frame_rate", "Hold frame rate",
         NumberSetting{settings.hold_frame_rate, {0, 240}, 10, "{:.0f} fps", 1, "Off"}},
        {"fullscreen", "Fullscreen", SwitchSetting{settings.fullscreen}},
        {"volume", "Volume", share(settings.volume, 0)},
        {"music_volume", "Music", share(settings.music_volume, 0)},
        {"flashes_and_shake", "Flashes and shake", share(settings.flashes_and_shake, 0)},
        {"crosshair", "Crosshair", ChoiceSetting{crosshair.shape, CrosshairStyle::shape_names}},
        {"crosshair_colour", "Crosshair colour",
         ChoiceSetting{crosshair.ink, CrosshairStyle::ink_names}},
        {"crosshair_size", "Crosshair size",
         NumberSetting{crosshair.size, {0.5F, 2.5F}, 0.25F, "{:.0f}%", 100}},
        {"record_replays", nullptr, SwitchSetting{settings.record_replays}},
        {"minimap", nullptr, SwitchSetting{settings.minimap}},
        {"graph", nullptr, SwitchSetting{settings.graph}},
        {"window_size", nullptr, SizeSetting{settings.window_size, 16'384}},
        {"maximised", nullptr, SwitchSetting{settings.maximised}},
    };
}

} // namespace raywire
