#include "common/yaml/typed_value.hpp"

#include <algorithm>

namespace raywire::yaml {
namespace {

constexpr std::size_t absent = std::string_view::npos;

std::string_view after_any(std::string_view text, std::string_view skipped) {
    return text.substr(std::min(text.find_first_not_of(skipped), text.size()));
}

std::string_view first_line(std::string_view text) {
    text = text.substr(0, text.find('\n'));
    return text.substr(0, text.find_last_not_of(" \t") + 1);
}

/// Generators write `\"` and `\u00e9`, and nobody types those by accident.
bool has_doubtful_escape(std::string_view quoted) {
    for (std::size_t at = 1; at < quoted.size() && quoted[at] != '"'; ++at) {
        if (quoted[at] == '\\' && quoted.substr(++at, 1).find_first_of("\"u") == absent) {
            return true;
        }
    }
    return false;
}

} // namespace

std::string_view typed_after(std::string_view key, std::string_view source) {
    for (std::size_t at = source.find(key); at < source.find('\n'); at = source.find(key, at + 1)) {
        const std::string_view rest = after_any(source.substr(at + key.size()), "\"' \t");
        if (!rest.starts_with(':')) {
            continue;
        }
        std::string_view value = after_any(rest.substr(1), " \t");
        if (value.starts_with('\n')) {
            const std::string_view below = after_any(value, "\n");
            const bool is_indented = below.find_first_not_of(' ') > source.find_first_not_of(' ');
            value = is_indented ? after_any(below, " \t") : "";
        }
        constexpr std::string_view text_tag = "!!str ";
        return first_line(value.substr(value.starts_with(text_tag) ? text_tag.size() : 0));
    }
    return {};
}

std::optional<std::string> why_lost(std::string_view typed, std::string_view read) {
    if (typed.starts_with('!')) {
        return "starts with a !, which YAML takes for a tag";
    }
    if (!read.empty() || typed.empty() || typed.find_first_of("\"'") == 0) {
        return std::nullopt;
    }
    switch (typed.front()) {
    case '#':
        return "has no value, since a # starts a comment";
    case '&':
        return "starts with an &, which YAML takes for an anchor";
    default:
        return "is written as something that YAML takes for no value";
    }
}

std::optional<std::string> why_changed(std::string_view typed, std::string_view read) {
    if (typed.starts_with('"') && has_doubtful_escape(typed)) {
        return "has a backslash, which between double quotes starts an escape; to keep it, use "
               "single quotes";
    }
    if (typed.starts_with('&')) {
        return "lacks its first word, which YAML takes for an anchor; to keep it, put the text in "
               "quotes";
    }
    if (read.empty() || typed.empty() || typed.find_first_of("\"'|>*") == 0) {
        return std::nullopt;
    }
    if (typed.starts_with('#')) {
        return "comes from the line below, since a # starts a comment; if that is wrong, put the "
               "text in quotes";
    }
    if (!typed.starts_with(read)) {
        return "goes on in the indented line below; if that is wrong, put the text in quotes";
    }
    const std::string_view rest = typed.substr(read.size());
    if (after_any(rest, " \t").starts_with('#')) {
        return "ends at the #, which starts a comment; put the text in quotes to say where it ends";
    }
    if (rest.starts_with(',') && rest.size() > 1 && rest[1] != ' ') {
        return "ends at the comma; put the text in quotes to say where it ends";
    }
    return std::nullopt;
}

std::optional<std::string> why_cut(std::string_view typed, std::string_view read) {
    if (typed.starts_with('!')) {
        return "lacks its first word, which YAML takes for a tag; to keep it, put the text in "
               "quotes";
    }
    const std::string_view rest = typed.starts_with(read) ? typed.substr(read.size()) : "";
    const bool is_set_off = rest.starts_with("  ") && after_any(rest, " ").starts_with("# ");
    return typed.starts_with('&') || (after_any(rest, " \t").starts_with('#') && !is_set_off)
               ? why_changed(typed, read)
               : std::nullopt;
}

} // namespace raywire::yaml
