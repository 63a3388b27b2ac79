#include "common/tiled/property_values.hpp"

#include "common/tiled/precision.hpp"
#include "common/yaml/quoted.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace raywire::tiled {
namespace {

bool is_prose(std::string_view name) {
    return name == "title" || name.ends_with("briefing");
}

std::string flow_text(const yaml::Value& value) {
    std::vector<std::string> items;
    if (value.is_list()) {
        for (const yaml::Value& item : value.items(std::numeric_limits<std::size_t>::max())) {
            items.push_back(flow_text(item));
        }
        return fmt::format("[{}]", fmt::join(items, ", "));
    }
    if (value.is_mapping()) {
        for (const auto& [key, item] : value.entries()) {
            items.push_back(flow_text(key) + ": " + flow_text(item));
        }
        return fmt::format("{{{}}}", fmt::join(items, ", "));
    }
    return value.is_null() ? "~" : yaml_scalar(value.text());
}

/// The shortest decimal that gives `byte`, so that a colour such as 0.45 comes back as it went.
double channel_of(std::uint32_t byte) {
    for (double scale = 10;; scale *= 10) {
        const double channel = std::round(byte * scale / 255) / scale;
        if (std::round(channel * 255) == byte) {
            return channel;
        }
    }
}

std::optional<std::string> colour_yaml(std::string_view text) {
    std::uint32_t bits = 0;
    const char* last = text.data() + text.size();
    if ((text.size() != 7 && text.size() != 9) || text[0] != '#' ||
        std::from_chars(text.data() + 1, last, bits, 16).ptr != last) {
        return std::nullopt;
    }
    return fmt::format("[{}, {}, {}]", channel_of(bits >> 16 & 255), channel_of(bits >> 8 & 255),
                       channel_of(bits & 255));
}

} // namespace

std::string yaml_scalar(std::string_view text) {
    const bool is_plain =
        text.find_first_not_of("abcdefghijklmnopqrstuvwxyzDM0123456789_.-") == std::string::npos &&
        text.find_first_not_of(".-") < 2 && text != "null";
    return is_plain ? std::string(text) : yaml::quoted(text);
}

std::string yaml_of(std::string_view name, const std::string& value) {
    if (is_prose(name)) {
        return yaml::quoted(value);
    }
    if (const auto colour = colour_yaml(value)) {
        return *colour;
    }
    const std::size_t last = value.find_last_not_of(" \n");
    const bool is_bracketed = (value.starts_with('[') && value[last] == ']') ||
                              (value.starts_with('{') && value[last] == '}');
    const bool is_bare_list = (name == "storeys" || name == "scale" || name.ends_with("wind") ||
                               name.ends_with("sides")) &&
                              (name == "storeys" || value.find(", ") != std::string::npos);
    if (!is_bracketed && !is_bare_list) {
        return yaml_scalar(value);
    }
    try {
        // An alias may not make the text much longer than it was.
        const yaml::Document document(is_bracketed ? value : '[' + value + ']', "",
                                      {.bytes = 1 << 20, .values = value.size() + 2});
        return flow_text(document.root());
    } catch (const std::runtime_error&) {
        throw std::runtime_error(fmt::format(
            "the property {} is neither a list such as [1, 2] nor pairs such as {{a: 1, b: 2}}; "
            "check its brackets and commas",
            shown(name)));
    }
}

Property property_of(float number) {
    return {fmt::to_string(number + 0.0F),
            survives_saving(decimal_of(number)) ? Property::Type::number : Property::Type::text};
}

Property property_of(glm::vec3 colour) {
    const auto byte = [](float channel) { return std::lround(decimal_of(channel) * 255); };
    const std::string list = fmt::format("[{}, {}, {}]", colour.r, colour.g, colour.b);
    const std::string hex =
        fmt::format("#ff{:02x}{:02x}{:02x}", byte(colour.r), byte(colour.g), byte(colour.b));
    return colour_yaml(hex) == list ? Property{hex, Property::Type::colour} : Property{list};
}

Property property_of(std::string_view name, const yaml::Value& value) {
    constexpr auto colours =
        std::to_array<std::string_view>({"colour", "ambient", "zenith", "horizon", "texture"});
    if (value.is_list() && std::ranges::count(colours, name) > 0) {
        const std::vector<yaml::Value> rgb = value.items(3);
        return property_of(
            glm::vec3(rgb.at(0).number(0, 1), rgb.at(1).number(0, 1), rgb.at(2).number(0, 1)));
    }
    if (value.is_list() || value.is_mapping()) {
        return {flow_text(value)};
    }
    if (!value.is_quoted() && value.is_number()) {
        constexpr float most = std::numeric_limits<float>::max();
        return property_of(value.number(-most, most));
    }
    const bool is_boolean = !value.is_quoted() && (value.is("true") || value.is("false"));
    return {value.text(), is_boolean ? Property::Type::boolean : Property::Type::text};
}

std::optional<std::string> take(Properties& properties, std::string_view name) {
    const auto found = properties.find(name);
    if (found == properties.end()) {
        return std::nullopt;
    }
    std::string value = std::move(properties.extract(found).mapped().value);
    return value.empty() ? std::nullopt : std::optional(std::move(value));
}

bool take_ignore(Properties& properties) {
    const auto ignore = properties.extract("ignore");
    return !ignore.empty() && ignore.mapped().value != "false";
}

} // namespace raywire::tiled
