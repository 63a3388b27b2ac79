#include "common/yaml/syntax_error.hpp"

#include "common/text/printable.hpp"
#include "common/yaml/typography.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace raywire::yaml {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view no_break_space = "\xC2\xA0";

/// What a rough reading finds outside comments and quotes.
struct Suspects {
    std::vector<std::size_t> open_brackets;
    std::optional<std::size_t> open_quote;
    std::optional<std::size_t> odd_space;
    std::optional<std::size_t> bare_hash; ///< Where a value should start, within brackets.
};

std::size_t closing_quote(std::string_view text, std::size_t opening) {
    for (std::size_t at = opening + 1; at < text.size(); ++at) {
        if (text[at] == text[opening]) {
            return at;
        }
        at += text[opening] == '"' && text[at] == '\\' ? 1 : 0;
    }
    return nowhere;
}

Suspects find_suspects(std::string_view text, std::size_t end) {
    Suspects found;
    char before = '\n'; // The last character that is not a space.
    for (std::size_t at = 0; at < end; ++at) {
        const char letter = text[at];
        const bool starts_value = std::string_view("\n:-,[{").find(before) != nowhere;
        if (letter == '#' && (starts_value || text[at - 1] == ' ')) {
            const std::string_view comment = text.substr(at, text.find('\n', at) - at);
            if (!found.bare_hash && !found.open_brackets.empty() && !comment.starts_with("# ") &&
                comment.find_first_of(",]}") != nowhere) {
                found.bare_hash = at;
            }
            at = std::min(text.find('\n', at), end) - 1;
        } else if ((letter == '"' || letter == '\'') && starts_value) {
            const std::size_t closing = closing_quote(text, at);
            if (closing == nowhere) {
                found.open_quote = at;
                break;
            }
            at = closing;
        } else if (letter == '[' || letter == '{') {
            found.open_brackets.push_back(at);
        } else if ((letter == ']' || letter == '}') && !found.open_brackets.empty()) {
            found.open_brackets.pop_back();
        } else if (starts_value && !found.odd_space &&
                   text.substr(at).starts_with(no_break_space)) {
            found.odd_space = at;
        }
        before = letter == ' ' ? before : letter;
    }
    return found;
}

/// Whether `line` is `key: value`, with a value that YAML cannot take for plain text.
bool needs_quotes(std::string_view line) {
    const std::size_t colon = line.find(": ");
    const std::size_t start = line.find_first_not_of(' ', colon == nowhere ? colon : colon + 1);
    if (start == nowhere || line[start] == '#' || line.find_first_of("#[{") < colon) {
        return false;
    }
    const std::string_view value = line.substr(start, line.find(" #", start) - start);
    if (value.find_first_of("\"'[{") == 0) { // As in `[EU] Fun`.
        const std::size_t end =
            value[0] == '[' || value[0] == '{' ? value.find_last_of("]}") : closing_quote(value, 0);
        return end != nowhere && value.find_first_not_of(" ,", end + 1) != nowhere;
    }
    return value.find_first_of("!%&*,>?@]`|}") == 0 || value.starts_with("- ") || value == "-" ||
           value.ends_with(':') || value.find(": ") != nowhere;
}

} // namespace

std::uint32_t line_of(std::string_view text, std::size_t offset) {
    return static_cast<std::uint32_t>(1 + std::ranges::count(text.substr(0, offset), '\n'));
}

Mistake explain_syntax_error(std::string_view text, std::size_t offset,
                             std::string_view complaint) {
    offset = std::min(offset, text.size());
    const Suspects suspects = find_suspects(text, offset);
    const std::string_view line = text.substr(text.substr(0, offset).rfind('\n') + 1);
    const auto at = [text](std::size_t place, std::string cause) {
        return Mistake{line_of(text, place), std::move(cause)};
    };
    if (suspects.odd_space) {
        return at(*suspects.odd_space,
                  "this line has a no-break space, as from a web page; type an ordinary space");
    }
    if (complaint.starts_with("unknown escape") || complaint.starts_with("bad character found")) {
        return at(offset, "a backslash between double quotes starts an escape; use single quotes");
    }
    if (suspects.bare_hash) {
        return at(*suspects.bare_hash,
                  "a # starts a comment; put the text in quotes, as in \"#ff8800\"");
    }
    if (suspects.open_quote) {
        return at(*suspects.open_quote, "the quote that opens here is never closed");
    }
    if (!suspects.open_brackets.empty()) {
        const std::size_t bracket = suspects.open_brackets.back();
        return at(
            bracket,
            fmt::format("the `{}` here is not closed properly; look for a missing comma or bracket",
                        text[bracket]));
    }
    if (line.find('\t') < line.find_first_not_of(" \t")) {
        return at(offset, "this line is indented with a tab; YAML needs spaces");
    }
    if (line.starts_with("```")) {
        return at(offset, "this line is a Markdown code fence; remove it");
    }
    if (const std::string_view own = line.substr(0, line.find('\n')); needs_quotes(own)) {
        return at(offset,
                  fmt::format(
                      "YAML gives a meaning to a character of this value; put the text in quotes{}",
                      has_curly_quote(own) ? " that are straight, not curly" : ""));
    }
    // After a colon, yaml-cpp quotes the text, which may be a secret.
    complaint = complaint.substr(0, complaint.find(':'));
    return at(offset, fmt::format("this is not valid YAML ({}); check the indentation, brackets "
                                  "and colons here and on the line above",
                                  printable_line(complaint, 80)));
}

} // namespace raywire::yaml
