#include "client/settings/settings_file.hpp"

#include "client/settings/setting_table.hpp"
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

void read_setting(const yaml::Value& from, const TextSetting& to) {
    to.value = printable_line(from.text(), max_text_bytes);
}

void read_setting(const yaml::Value& from, const SwitchSetting& to) {
    to.value = from.boolean();
}

void read_setting(const yaml::Value& from, const NumberSetting& to) {
    to.value = from.number(to.range.min, to.range.max);
}

void read_setting(const yaml::Value& from, const ChoiceSetting& to) {
    to.index = static_cast<std::uint8_t>(from.choice(to.names));
}

std::string spelling_of(const TextSetting& setting) {
    return yaml::quoted(printable(setting.value));
}

std::string spelling_of(const ChoiceSetting& setting) {
    return std::string(setting.names[setting.index]);
}

std::string spelling_of(const auto& switch_or_number) {
    return fmt::format("{}", switch_or_number.value);
}

Settings read_settings(const yaml::Value& root) {
    Settings settings;
    const std::vector<SettingRow> table = setting_table(settings);
    std::vector<std::string_view> keys{"version", "recent_servers", "bindings"};
    std::ranges::transform(table, std::back_inserter(keys), &SettingRow::key);
    const yaml::Fields fields = root.fields(keys);
    const yaml::Value version = fields.at("version");
    if (version.integer(1, std::numeric_limits<int>::max()) > file_version) {
        version.warn("a newer Raywire wrote this file; what this one knows of it is used");
    }
    for (const SettingRow& row : table) {
        if (const auto value = fields.find(row.key)) {
            std::visit([&](const auto& field) { read_setting(*value, field); }, row.field);
        }
    }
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

std::string settings_text(Settings settings) {
    std::string text = "# Raywire's settings. The game rewrites this file when you change one.\n";
    const auto add = [&text](std::string_view key, const auto& value) {
        text += fmt::format("{}: {}\n", key, value);
    };
    add("version", file_version);
    for (const SettingRow& row : setting_table(settings)) {
        add(row.key, std::visit([](const auto& field) { return spelling_of(field); }, row.field));
    }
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
