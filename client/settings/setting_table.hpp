// The settings table. One row gives a setting its key in the file, its limits and its place in the
// menu, so the three cannot drift apart.
#pragma once

#include "client/settings/settings.hpp"

#include <span>
#include <variant>

namespace raywire {

struct TextSetting {
    std::string& value;
    const char* hint;
    std::size_t max_typed_bytes;
};

struct SwitchSetting {
    bool& value;
};

struct NumberSetting {
    float& value;
    Range range;
    float step;
    std::string_view format; ///< For the menu, of `value` times `shown_scale`.
    float shown_scale = 1;
    std::string_view at_zero{}; ///< What the menu shows for 0, unless that is the number.
};

struct SizeSetting {
    std::optional<glm::ivec2>& value;
    int longest_side;
};

struct ChoiceSetting {
    /// An enum of one byte may be read and written as that byte.
    template <typename Enum>
    requires std::is_same_v<std::underlying_type_t<Enum>, std::uint8_t>
    ChoiceSetting(Enum& value, std::span<const std::string_view> value_names)
        : index(reinterpret_cast<std::uint8_t&>(value)), names(value_names) {}

    std::uint8_t& index;
    std::span<const std::string_view> names;
};

struct SettingRow {
    std::string_view key;
    const char* caption; ///< Null for one that is changed elsewhere than in the menu.
    std::variant<TextSetting, SwitchSetting, NumberSetting, SizeSetting, ChoiceSetting> field;
};

/// In the order of the menu and the file. The rows refer to the members of `settings`. The bindings
/// and the recent servers are lists, and have no rows.
std::vector<SettingRow> setting_table(Settings& settings);

} // namespace raywire
