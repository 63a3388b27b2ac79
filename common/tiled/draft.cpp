#include "common/tiled/draft.hpp"

#include "common/text/number.hpp"
#include "common/tiled/property_values.hpp"
#include "common/world/map_limits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

namespace raywire::tiled {
namespace {

constexpr std::string_view draft_name = "draft";
constexpr std::size_t max_warnings = 100;

[[noreturn]] void refuse_size() {
    throw std::runtime_error(
        fmt::format("written out in full, the map is larger than the limit of {} MiB; remove some "
                    "objects or properties",
                    map_limits::file_bytes >> 20));
}

/// Replaces the first stretch of `text` that starts with `first` and ends with `last`.
void replace_stretch(std::string& text, std::string_view first, std::string_view last,
                     std::string_view with) {
    const std::size_t start = text.find(first);
    const std::size_t end = text.find(last, start);
    if (end != std::string::npos) {
        text.replace(start, end + last.size() - start, with);
    }
}

/// The place already says where it is, by Tiled's columns and rows.
std::string in_tileds_terms(std::string cause) {
    replace_stretch(cause, " at [", "]", "");
    replace_stretch(cause, " (x is the row", ")", "");
    replace_stretch(cause, "outside the ", "map", "outside the map");
    replace_stretch(cause, "give the cell of", "of", "move it onto");
    replace_stretch(cause, "unknown key", "key", "unknown property");
    replace_stretch(cause, "known key", "key", "known one");
    replace_stretch(cause, "is missing from `", "s`", "is missing from its properties");
    replace_stretch(cause, "`flags` must list", "list", "a map with flags needs");
    replace_stretch(cause, "names more than", " files",
                    fmt::format("shows more than {} pictures of its own; use fewer different tiles",
                                map_limits::files));
    return cause;
}

} // namespace

Keys keys_of(const Properties& properties, const std::string& place) {
    Keys keys;
    for (const auto& each : properties) {
        const auto& [name, property] = each;
        if (!property.value.empty()) {
            keys[name] =
                at_place(place, [&each] { return yaml_of(each.first, each.second.value); });
        }
    }
    return keys;
}

std::string joined(const Keys& keys) {
    std::string text;
    for (const auto& [key, value] : keys) {
        text.append(text.empty() ? "" : ", ").append(yaml_scalar(key)).append(": ").append(value);
    }
    return text;
}

void Draft::add_line(std::string_view text, std::string place) {
    text_.append(text) += '\n';
    places_.push_back(std::move(place));
    if (text_.size() > map_limits::file_bytes) {
        refuse_size();
    }
}

void Draft::count(const Properties& properties) {
    for (const auto& [name, property] : properties) {
        property_bytes_ += 1 + name.size() + property.value.size();
    }
    if (property_bytes_ > 2 * map_limits::file_bytes) {
        refuse_size();
    }
}

void Draft::warn(const std::string& place, std::string_view cause) {
    std::string warning = fmt::format("{}: {}", place, cause);
    if (warnings_.size() == max_warnings) {
        ++warnings_left_out_;
    } else if (std::ranges::count(warnings_, warning) == 0) {
        warnings_.push_back(std::move(warning));
    }
}

MapReading Draft::read() const {
    MapReading reading;
    try {
        reading = read_map(text_, std::string(draft_name));
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(translated(error.what()));
    }
    for (auto& [file, place] : reading.file_places) {
        place = translated(place);
    }
    std::vector<std::string> warnings = warnings_;
    if (warnings_left_out_ > 0) {
        warnings.push_back(fmt::format("and {} more warnings", warnings_left_out_));
    }
    for (const std::string& line : reading.warnings) {
        if (std::string warning = translated(line); std::ranges::count(warnings, warning) == 0) {
            warnings.push_back(std::move(warning));
        }
    }
    reading.warnings = std::move(warnings);
    return reading;
}

/// `message` is "draft:line: cause", or lacks the line or the cause.
std::string Draft::translated(std::string_view message) const {
    message.remove_prefix(std::min(draft_name.size() + 1, message.size()));
    const std::size_t end = std::min(message.find(':'), message.size());
    const auto line = NumberRange<std::size_t>{1, places_.size()}.parse(message.substr(0, end));
    if (!line) {
        return std::string(message.substr(message.starts_with(' ') ? 1 : 0));
    }
    return places_[*line - 1] + in_tileds_terms(std::string(message.substr(end)));
}

void fail(const std::string& place, std::string_view cause) {
    throw std::runtime_error(fmt::format("{}: {}", place, cause));
}

} // namespace raywire::tiled
