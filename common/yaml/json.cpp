#include "common/yaml/json.hpp"

#include "common/yaml/quoted.hpp"

#include <fmt/format.h>

#include <limits>

namespace raywire::yaml {
namespace {

/// The top two levels get a line for each entry, and so do lists of collections.
void append(std::string& json, const Value& value, std::size_t depth) {
    const auto separate = [&](bool first, bool on_lines, std::size_t indent) {
        json += first ? "" : on_lines ? "," : ", ";
        json += on_lines ? '\n' + std::string(2 * indent, ' ') : "";
    };
    if (value.is_mapping()) {
        json += '{';
        for (const auto& [key, entry] : value.entries()) {
            separate(json.back() == '{', depth < 2, depth + 1);
            json += yaml::quoted(key.text());
            append(json += ": ", entry, depth + 1);
        }
        separate(true, depth < 2, depth);
        json += '}';
    } else if (value.is_list()) {
        const auto items = value.items(std::numeric_limits<std::size_t>::max());
        const bool on_lines = !items.empty() && (items[0].is_list() || items[0].is_mapping());
        json += '[';
        for (const Value& item : items) {
            separate(&item == items.data(), on_lines, depth + 1);
            append(json, item, depth + 1);
        }
        separate(true, on_lines, depth);
        json += ']';
    } else if (value.is_null()) {
        json += "null";
    } else if (!value.is_quoted() && value.is_number()) {
        constexpr float largest = std::numeric_limits<float>::max();
        json += fmt::to_string(value.number(-largest, largest));
    } else if (!value.is_quoted() && (value.is("true") || value.is("false"))) {
        json += value.text();
    } else {
        json += yaml::quoted(value.text());
    }
}

} // namespace

std::string to_json(const Value& value) {
    std::string json;
    append(json, value, 0);
    return json;
}

} // namespace raywire::yaml
