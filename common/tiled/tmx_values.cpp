#include "common/tiled/tmx_values.hpp"

#include "common/text/encoding.hpp"
#include "common/text/number.hpp"
#include "common/text/printable.hpp"
#include "common/tiled/json_to_tmx.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

namespace raywire::tiled {
namespace {

[[noreturn]] void refuse_syntax(std::string_view format, std::string_view text,
                                std::size_t offset) {
    throw std::runtime_error(
        fmt::format("its {} is damaged or cut short at line {}; save it again from Tiled", format,
                    std::ranges::count(text.substr(0, offset), '\n') + 1));
}

/// A parsed value takes many times the room of its text, so they are counted first.
void check_value_count(std::string_view text, std::string_view marks) {
    std::size_t values = 0;
    for (const char mark : marks) {
        values += std::ranges::count(text, mark);
    }
    if (values > limits::values) {
        throw std::runtime_error(
            fmt::format("it has more than the limit of {} values; choose a compressed Tile Layer "
                        "Format in the map's properties",
                        limits::values));
    }
}

pugi::xml_document parse_json(const std::string& text) {
    check_value_count(text, ",[{");
    try {
        return tmx_of(nlohmann::json::parse(text));
    } catch (const nlohmann::json::parse_error& error) {
        refuse_syntax("JSON", text, error.byte);
    } catch (const nlohmann::json::exception&) {
        throw std::runtime_error("its JSON is not as Tiled writes it; save it again from Tiled");
    }
}

pugi::xml_document parse_xml(const std::string& text) {
    check_value_count(text, "<=");
    pugi::xml_document document;
    const pugi::xml_parse_result result =
        document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result) {
        refuse_syntax("XML", text, result.offset);
    }
    return document;
}

template <typename Number>
Number read_number(pugi::xml_node node, const char* name, Number fallback,
                   NumberRange<Number> range) {
    const pugi::xml_attribute attribute = node.attribute(name);
    if (const auto number = attribute.empty() ? fallback : range.parse(attribute.value());
        number && *number >= range.min) {
        return *number;
    }
    throw std::runtime_error(fmt::format("its `{}` must be {}, not {}", name, range.description(),
                                         attribute.empty() ? "missing" : shown(attribute.value())));
}

void collect_properties(pugi::xml_node owner, const std::string& prefix, std::string_view holder,
                        Properties& properties) {
    for (const pugi::xml_node node : owner.child("properties").children("property")) {
        const std::string name = prefix + node.attribute("name").value();
        if (name.size() > limits::name_bytes) {
            throw std::runtime_error(
                fmt::format("the name of its property {} is longer than {} bytes; shorten it",
                            shown(name), limits::name_bytes));
        }
        const std::string_view type = node.attribute("type").value();
        if (!node.child("properties").empty()) {
            collect_properties(node, name + '.', holder, properties);
            continue;
        }
        // A text of several lines is the element's content.
        const std::string value = node.attribute("value").as_string(node.child_value());
        properties[name] = {type == "file" && !value.empty() ? resolved_path(value, holder) : value,
                            type == "object" ? Property::Type::object : Property::Type::text};
    }
}

} // namespace

pugi::xml_document parse_file(std::string_view bytes, std::string_view root) {
    const std::string text = decode_text(bytes).utf8;
    const std::size_t start = text.find_first_not_of(" \t\n");
    const char first = start == std::string::npos ? ' ' : text[start];
    pugi::xml_document document = first == '{'   ? parse_json(text)
                                  : first == '<' ? parse_xml(text)
                                                 : pugi::xml_document();
    const std::string_view found = document.document_element().name();
    if (found != root) {
        const bool is_known = found == "map" || found == "tileset" || found == "template";
        throw std::runtime_error(fmt::format("it is {} a Tiled {}; name a {} that Tiled has saved",
                                             is_known ? fmt::format("a {}, not", found) : "not",
                                             root, root));
    }
    return document;
}

int read_integer(pugi::xml_node node, const char* name, int fallback, int min, int max) {
    return read_number<int>(node, name, fallback, {min, max});
}

double read_real(pugi::xml_node node, const char* name, double fallback) {
    return read_number<double>(node, name, fallback, {-max_pixels, max_pixels});
}

glm::dvec2 read_pair(pugi::xml_node node, const char* x, const char* y, glm::dvec2 fallback) {
    return {read_real(node, x, fallback.x), read_real(node, y, fallback.y)};
}

Gid read_gid(pugi::xml_node node) {
    return read_number<Gid>(node, "gid", 0, {0, std::numeric_limits<Gid>::max()});
}

std::string read_name(pugi::xml_node node, const char* name, std::string_view fallback) {
    const std::string_view text = node.attribute(name).value();
    return text.empty() ? std::string(fallback) : printable_line(text, limits::name_bytes);
}

std::string read_type(pugi::xml_node node, std::string_view fallback) {
    return read_name(node, "class", read_name(node, "type", fallback));
}

std::string resolved_path(std::string_view path, std::string_view holder) {
    std::string whole = std::string(holder.substr(0, holder.rfind('/') + 1)).append(path);
    std::ranges::replace(whole, '\\', '/');
    constexpr std::size_t most_bytes = 1024;
    if (whole.size() > most_bytes || printable(whole) != whole) {
        throw std::runtime_error(fmt::format(
            "the file name {} is too long or has control characters; rename it", shown(path)));
    }
    if (path.starts_with('/') || path.starts_with('\\') || path.find(':') != std::string::npos) {
        return whole.substr(whole.size() - path.size()); // Refused if it is ever needed.
    }
    std::vector<std::string_view> parts;
    for (std::string_view rest = whole; !rest.empty();) {
        const std::string_view part = rest.substr(0, rest.find('/'));
        rest.remove_prefix(std::min(part.size() + 1, rest.size()));
        if (part == ".." && !parts.empty() && parts.back() != "..") {
            parts.pop_back();
        } else if (!part.empty() && part != ".") {
            parts.push_back(part);
        }
    }
    return fmt::to_string(fmt::join(parts, "/"));
}

Properties read_properties(pugi::xml_node owner, std::string_view holder) {
    Properties properties;
    collect_properties(owner, "", holder, properties);
    return properties;
}

} // namespace raywire::tiled
