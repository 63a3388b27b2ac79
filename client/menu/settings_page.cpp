#include "client/menu/settings_page.hpp"

#include "client/hud/crosshair.hpp"
#include "client/menu/sentence.hpp"
#include "client/overlay/phrase.hpp"
#include "client/settings/setting_table.hpp"
#include "client/window/window.hpp"
#include "platform/folders.hpp"
#include "platform/link_handler.hpp"

#include <algorithm>

namespace raywire {
namespace {

bool percent_slider(Form& form, const char* label, float& value, Range range) {
    return form.slider(label, value, range, 0.05F, Phrase("{:.0f}%", value * 100));
}

void draw_setting(Form& form, const char* caption, const TextSetting& setting) {
    form.field(caption, setting.value,
               {.hint = setting.hint, .max_bytes = setting.max_typed_bytes});
}

void draw_setting(Form& form, const char* caption, const SwitchSetting& setting) {
    form.toggle(caption, setting.value);
}

void draw_setting(Form& form, const char* caption, const NumberSetting& setting) {
    form.slider(caption, setting.value, setting.range, setting.step,
                setting.value == 0 && !setting.at_zero.empty()
                    ? Phrase("{}", setting.at_zero)
                    : Phrase(fmt::runtime(setting.format), setting.value * setting.shown_scale));
}

/// A size is set by dragging the window's edge.
void draw_setting(Form& /*form*/, const char* /*caption*/, const SizeSetting& /*setting*/) {}

void draw_setting(Form& form, const char* caption, const ChoiceSetting& setting) {
    form.choice(caption, setting.index, setting.names);
}

/// On a dark, a bright and a red ground.
void draw_crosshair_samples(Form& form, const CrosshairStyle& style) {
    constexpr std::array grounds = {palette::slate, palette::text, Paint{0.6F, 0.25F, 0.18F, 1}};
    const Box row = form.next_row(56);
    Box box{row.corner, {row.size.x / grounds.size(), row.size.y}};
    form.canvas().begin_clip(row);
    for (const Paint& ground : grounds) {
        form.canvas().fill(box, ground);
        hud::draw_reticle(form.canvas(), box.centre(), 10, style);
        box.corner.x += box.size.x;
    }
    form.canvas().end_clip();
}

} // namespace

void SettingsPage::draw(Form& form, Settings& settings) {
    form.title("Settings");
    for (const SettingRow& row : setting_table(settings)) {
        if (row.caption != nullptr) {
            std::visit([&](const auto& field) { draw_setting(form, row.caption, field); },
                       row.field);
        }
    }
    draw_crosshair_samples(form, settings.crosshair);
    form.note(settings.controls.scheme == Scheme::classic
                  ? "Classic: the step keys turn, the mouse also walks, and Esc quits."
                  : "A new name applies from the next game.");
    if (form.button("Open raywire:// links with this game")) {
        try {
            register_link_handler(program_path("raywire"));
            link_outcome_ = "A clicked link now starts this game.";
        } catch (const std::runtime_error& error) {
            link_outcome_ = as_sentence(error.what());
        }
    }
    if (!link_outcome_.empty()) {
        form.note(link_outcome_, palette::accent);
    }
}

bool draw_climate_page(Form& form, const Map& map, Climate& climate) {
    form.title("Time and weather");
    bool changed = false;
    if (map.day) {
        Day& day = climate.day;
        const auto minutes = static_cast<int>(day.hour * 60);
        changed |= form.slider("Time", day.hour, {0, 23.75F}, 0.25F,
                               Phrase("{}:{:02}", minutes / 60, minutes % 60));
        changed |= form.slider("Day length", day.seconds, {0, 1200}, 20,
                               day.seconds > 0 ? Phrase("{:.0f} s", day.seconds) : Phrase("Still"));
    }
    if (map.grid.is_outdoors()) {
        Weather& weather = climate.weather;
        changed |= percent_slider(form, "Snowfall", weather.snow, {0, 1});
        changed |= percent_slider(form, "Snow cover", weather.cover, {0, 1});
        changed |= form.slider("Wind south", weather.wind.x, {-5, 5}, 0.5F,
                               Phrase("{:.1f}", weather.wind.x));
        changed |= form.slider("Wind east", weather.wind.y, {-5, 5}, 0.5F,
                               Phrase("{:.1f}", weather.wind.y));
    }
    form.gap();
    return changed;
}

void BindingsPage::draw(Form& form, Bindings& bindings) {
    form.title("Keys");
    for (std::size_t i = 0; i < action_count; ++i) {
        const auto action = static_cast<Action>(i);
        std::array<std::string, Slots{}.size()> labels;
        std::ranges::transform(bindings.of(action), labels.begin(), [](Button button) {
            return button == Button::none ? "–" : button_label(button);
        });
        if (const auto slot = form.cells(std::string(action_caption(action)).c_str(), labels)) {
            awaited_ = Awaited{action, *slot};
        }
    }
    form.gap();
    if (form.button("Restore the defaults")) {
        bindings = {};
    }
}

void BindingsPage::listen(Form& form, const Devices& devices, Bindings& bindings) {
    if (!awaited_) {
        return;
    }
    const auto [action, slot] = *awaited_;
    form.title(action_caption(action));
    form.note(slot == gamepad_slot ? "Press a button on the gamepad."
                                   : "Press a key or a mouse button.",
              palette::text);
    form.note("Delete clears it. Esc leaves it as it is.");

    const Button button = devices.any_pressed();
    if (button == Button::none) {
        return;
    }
    if (button == Button::del) {
        bindings.bind(action, slot, Button::none);
    } else if (Bindings::fits(slot, button)) {
        bindings.bind(action, slot, button);
    }
    awaited_.reset();
}

} // namespace raywire
