#include "client/settings/settings_reader.hpp"

#include "client/settings/setting_table.hpp"
#include "common/text/printable.hpp"
#include "common/yaml/document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

namespace raywire {
namespace {

constexpr std::size_t max_text_bytes = 300;

using Mistakes = std::vector<std::string>;

/// Runs `read`, whose failure costs only the value that it reads.
void read_one(Mistakes& mistakes, const auto& read) {
    try {
        read();
    } catch (const std::runtime_error& error) {
        mistakes.push_back(fmt::format("{}; its default is used", error.what()));
    }
}

std::optional<Action> action_named(std::string_view name) {
    for (std::size_t i = 0; i < action_count; ++i) {
        if (action_name(static_cast<Action>(i)) == name) {
            return static_cast<Action>(i);
        }
    }
    return std::nullopt;
}

Button button_for(std::size_t slot, const yaml::Value& name) {
    const auto button = button_named(name.text());
    if (!button || !Bindings::fits(slot, *button)) {
        name.expected(slot == gamepad_slot ? "a gamepad button" : "a key");
    }
    return *button;
}

void read_slots(const yaml::Value& list, Action action, Bindings& bindings, Mistakes& mistakes) {
    const std::vector<yaml::Value> items = list.items(Slots{}.size());
    for (std::size_t slot = 0; slot < Slots{}.size(); ++slot) {
        read_one(mistakes, [&] {
            bindings.bind(action, slot,
                          slot < items.size() ? button_for(slot, items[slot]) : Button::none);
        });
    }
}

void read_bindings(const yaml::Value& mapping, Bindings& bindings, Mistakes& mistakes) {
    for (const auto& entry : mapping.entries()) {
        const yaml::Value& key = entry.first;
        if (const auto action = action_named(key.text())) {
            read_one(mistakes, [&] { read_slots(entry.second, *action, bindings, mistakes); });
        } else {
            key.warn(fmt::format("there is no action `{}`", printable(key.text())));
        }
    }
}

void read_addresses(const yaml::Value& list, std::size_t most, std::vector<std::string>& addresses,
                    Mistakes& mistakes) {
    for (const yaml::Value& address : list.items(yaml::Limits{}.items)) {
        if (addresses.size() == most) {
            address.warn(fmt::format("only the first {} addresses are used", most));
            return;
        }
        read_one(mistakes,
                 [&] { addresses.push_back(printable_line(address.text(), max_text_bytes)); });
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

void read_setting(const yaml::Value& from, const SizeSetting& to) {
    if (!from.is_list() || from.items(2).size() != 2) {
        from.expected("a width and a height, as in [1280, 720]");
    }
    const std::vector<yaml::Value> sides = from.items(2);
    to.value = {sides[0].integer(1, to.longest_side), sides[1].integer(1, to.longest_side)};
}

} // namespace

LoadedSettings read_settings(std::string_view text, std::string_view file_name) {
    const yaml::Document document(text, file_name);
    LoadedSettings loaded;
    Settings& settings = loaded.settings;
    const std::vector<SettingRow> table = setting_table(settings);
    std::vector<std::string_view> keys{"version", "recent_servers", "favourite_servers", "masters",
                                       "bindings"};
    std::ranges::transform(table, std::back_inserter(keys), &SettingRow::key);
    const yaml::Fields fields = document.root().fields(keys);
    const auto read_key = [&](std::string_view key, const auto& read) {
        if (const auto value = fields.find(key)) {
            read_one(loaded.mistakes, [&] { read(*value); });
        }
    };

    read_key("version", [](const yaml::Value& version) {
        if (version.integer(1, std::numeric_limits<int>::max()) > settings_version) {
            version.warn("a newer Raywire wrote this file; what this one knows of it is used");
        }
    });
    for (const SettingRow& row : table) {
        read_key(row.key, [&row](const yaml::Value& value) {
            std::visit([&](const auto& field) { read_setting(value, field); }, row.field);
        });
    }
    const auto read_list = [&](const char* key, std::size_t most, std::vector<std::string>& to) {
        read_key(key,
                 [&](const yaml::Value& list) { read_addresses(list, most, to, loaded.mistakes); });
    };
    read_list("recent_servers", Settings::max_recent_servers, settings.recent_servers);
    read_list("favourite_servers", Settings::max_favourite_servers, settings.favourite_servers);
    read_list("masters", Settings::max_masters, settings.masters);
    read_key("bindings", [&](const yaml::Value& mapping) {
        read_bindings(mapping, settings.controls.bindings, loaded.mistakes);
    });
    loaded.warnings = document.warnings();
    return loaded;
}

} // namespace raywire
