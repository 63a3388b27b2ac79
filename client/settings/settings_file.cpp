#include "client/settings/settings_file.hpp"

#include "common/text/printable.hpp"
#include "common/yaml/document.hpp"
#include "common/yaml/quoted.hpp"
#include "platform/files.hpp"

#include <fmt/core.h>

#include <limits>

namespace raywire {
namespace {

constexpr int file_version = 1;
constexpr std::size_t max_file_bytes = 64 << 10;
constexpr std::size_t max_text_bytes = 300;

std::optional<Action> action_named(std::string_view name) {
    for (std::size_t i = 0; i < action_count; ++i) {
        if (action_name(static_cast<Action>(i)) == name) {
            return static_cast<Action>(i);
        }
    }
    return std::nullopt;
}

void read_slots(const yaml::Value& list, Action action, Bindings& bindings) {
    const std::vector<yaml::Value> items = list.items(Slots{}.size());
    for (std::size_t slot = 0; slot < Slots{}.size(); ++slot) {
        const auto button = slot < items.size() ? button_named(items[slot].text()) : Button::none;
        if (!button || !Bindings::fits(slot, *button)) {
            items[slot].expected(slot == gamepad_slot ? "a gamepad button" : "a key");
        }
        bindings.bind(action, slot, *button);
    }
}

void read_bindings(const yaml::Value& mapping, Bindings& bindings) {
    for (const auto& [key, list] : mapping.entries()) {
        if (const auto action = action_named(key.text())) {
            read_slots(list, *action, bindings);
        } else {
            key.warn(fmt::format("there is no action `{}`", printable(key.text())));
        }
    }
}

Settings read_settings(const yaml::Value& root) {
    const yaml::Fields fields = root.fields(
        {"version", "name", "controls", "sensitivity", "invert_look", "field_of_view",
         "render_scale", "volume", "fullscreen", "minimap", "graph", "recent_servers", "bindings"});
    const yaml::Value version = fields.at("version");
    if (version.integer(1, std::numeric_limits<int>::max()) > file_version) {
        version.warn("a newer Raywire wrote this file; what this one knows of it is used");
    }
    const auto read_number = [&fields](std::string_view key, float& value, Range range) {
        value = fields.number_or(key, value, range.min, range.max);
    };
    const auto read_switch = [&fields](std::string_view key, bool& value) {
        value = fields.boolean_or(key, value);
    };

    Settings settings;
    if (const auto name = fields.find("name")) {
        settings.name = printable_line(name->text(), max_text_bytes);
    }
    if (const auto scheme = fields.find("controls")) {
        settings.controls.scheme = static_cast<Scheme>(scheme->choice(scheme_names));
    }
    read_number("sensitivity", settings.controls.sensitivity, Settings::sensitivity_range);
    read_switch("invert_look", settings.controls.invert_look);
    read_number("field_of_view", settings.field_of_view, Settings::field_of_view_range);
    read_number("render_scale", settings.render_scale, Settings::render_scale_range);
    read_number("volume", settings.volume, Settings::volume_range);
    read_switch("fullscreen", settings.fullscreen);
    read_switch("minimap", settings.minimap);
    read_switch("graph", settings.graph);
    if (const auto servers = fields.find("recent_servers")) {
        for (const yaml::Value& address : servers->items(Settings::max_recent_servers)) {
            settings.recent_servers.push_back(printable_line(address.text(), max_text_bytes));
        }
    }
    if (const auto bindings = fields.find("bindings")) {
        read_bindings(*bindings, settings.controls.bindings);
    }
    return settings;
}

std::string settings_text(const Settings& settings) {
    std::string text = "# Raywire's settings. The game rewrites this file when you change one.\n";
    const auto add = [&text](std::string_view key, const auto& value) {
        text += fmt::format("{}: {}\n", key, value);
    };
    add("version", file_version);
    add("name", yaml::quoted(printable(settings.name)));
    add("controls", scheme_names.at(static_cast<std::size_t>(settings.controls.scheme)));
    add("sensitivity", settings.controls.sensitivity);
    add("invert_look", settings.controls.invert_look);
    add("field_of_view", settings.field_of_view);
    add("render_scale", settings.render_scale);
    add("volume", settings.volume);
    add("fullscreen", settings.fullscreen);
    add("minimap", settings.minimap);
    add("graph", settings.graph);
    text += "recent_servers:\n";
    for (const std::string& address : settings.recent_servers) {
        text += fmt::format("  - {}\n", yaml::quoted(address));
    }
    text += "bindings: # two keys or mouse buttons, then a gamepad button\n";
    for (std::size_t i = 0; i < action_count; ++i) {
        const auto action = static_cast<Action>(i);
        const auto slot = [&](std::size_t index) {
            return yaml::quoted(button_name(settings.controls.bindings.of(action)[index]));
        };
        text += fmt::format("  {}: [{}, {}, {}]\n", action_name(action), slot(0), slot(1), slot(2));
    }
    return text;
}

std::string keep_aside(const std::filesystem::path& file) {
    try {
        return fmt::format("the file is kept as {}", set_aside(file).filename().string());
    } catch (const std::runtime_error& error) {
        return error.what();
    }
}

} // namespace

LoadedSettings load_settings(const std::filesystem::path& file) {
    if (std::error_code unreachable; !std::filesystem::exists(file, unreachable)) {
        return {};
    }
    try {
        const std::vector<std::uint8_t> bytes = read_file(file, max_file_bytes);
        const yaml::Document document(std::string(bytes.begin(), bytes.end()), file.string());
        Settings settings = read_settings(document.root());
        return {std::move(settings), document.warnings()};
    } catch (const std::runtime_error& error) {
        return {.warnings = {printable(fmt::format("{}; default settings are used, and {}",
                                                   error.what(), keep_aside(file)))},
                .damaged = true};
    }
}

void save_settings(const Settings& settings, const std::filesystem::path& file) {
    write_file(file, settings_text(settings));
}

} // namespace raywire
