#include "common/world/map_notes.hpp"

#include "common/world/map_limits.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace raywire {
namespace {

bool is_note(const yaml::Value& value) {
    if (!value.is_list()) {
        return value.is_scalar();
    }
    const std::vector<yaml::Value> items = value.items(map_limits::sprites);
    return !items.empty() && std::ranges::none_of(items, [](const yaml::Value& item) {
        return item.is_list() || item.is_mapping();
    });
}

} // namespace

void ignore_notes(yaml::Fields& file) {
    const auto ignore = [&file](std::string_view key, std::string_view wanted) {
        file.at(key).warn(fmt::format("`{}` is ignored, since it is not {}", key, wanted));
        file.ignore(key);
    };
    for (const std::string_view key : {"flags", "enemies", "secrets", "exits"}) {
        if (const auto value = file.find(key); value && is_note(*value)) {
            ignore(key, "a list of places, such as [{x: 1, y: 2}]");
        }
    }
    for (const std::string_view key : {"briefing", "debriefing"}) {
        if (const auto value = file.find(key); value && !value->is_scalar()) {
            ignore(key, "a text");
        }
    }
    if (const auto value = file.find("endless"); value && is_note(*value) && file.find("map")) {
        ignore("endless", "a mapping, such as {kind: city}");
    }
}

} // namespace raywire
