#include "common/yaml/typography.hpp"

#include "common/text/characters.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace raywire::yaml {
namespace {

bool is_ascii(std::string_view text) {
    return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

bool is_odd_space(char32_t character) {
    return character > 0x7F && is_space(character);
}

bool is_curly_quote(char32_t character) {
    return character >= U'‘' && character <= U'„';
}

bool has_any(std::string_view text, bool (*is_wanted)(char32_t)) {
    while (!text.empty()) {
        if (is_wanted(take_character(text))) {
            return true;
        }
    }
    return false;
}

/// Follows just enough of YAML's syntax to tell what lies between values from what lies in one.
class SyntaxTracker {
public:
    bool is_between_values() const { return place_ == Place::between; }

    /// `is_last` says that a space of some kind, or the end, comes after `character`.
    void pass(char32_t character, bool is_last) {
        const bool follows_space =
            std::exchange(after_space_, character == ' ' || character == '\n');
        if (place_ == Place::quoted) {
            const bool was_escaped = std::exchange(escaped_, false);
            escaped_ = !was_escaped && quote_ == '"' && character == '\\';
            place_ = character == quote_ && !was_escaped ? Place::between : place_;
        } else if (character == '\n') {
            place_ = Place::between;
            has_key_ = false;
        } else if (character == '#' && follows_space) {
            place_ = Place::comment;
        } else if (place_ != Place::comment && character != ' ' && character != '\t') {
            pass_ink(character, is_last);
        }
    }

private:
    enum class Place : std::uint8_t { between, plain, quoted, comment };

    void pass_ink(char32_t character, bool is_last) {
        const bool starts = is_between_values();
        if (starts && (character == '"' || character == '\'')) {
            place_ = Place::quoted;
            quote_ = character;
        } else if (starts && (character == '[' || character == '{')) {
            ++brackets_;
        } else if (brackets_ > 0 && (character == ']' || character == '}' || character == ',')) {
            brackets_ -= character == ',' ? 0 : 1;
            place_ = Place::between;
        } else if (character == ':' && is_last && (brackets_ > 0 || !has_key_)) {
            place_ = Place::between;
            has_key_ = true;
        } else if (!starts || character != '-' || !is_last || has_key_) {
            place_ = Place::plain;
        }
    }

    Place place_ = Place::between;
    char32_t quote_ = 0;
    int brackets_ = 0;
    bool has_key_ = false;
    bool escaped_ = false;
    bool after_space_ = true;
};

} // namespace

std::string with_ordinary_spaces(std::string text) {
    if (is_ascii(text) || !has_odd_space(text)) {
        return text;
    }
    std::string result;
    SyntaxTracker syntax;
    for (std::string_view rest = text; !rest.empty();) {
        char32_t character = take_character(rest);
        character = syntax.is_between_values() && is_odd_space(character) ? ' ' : character;
        append_character(result, character);
        std::string_view ahead = rest;
        const char32_t next = ahead.empty() ? ' ' : take_character(ahead);
        syntax.pass(character, next == '\n' || next == '\t' || is_space(next));
    }
    return result;
}

std::string_view bare_word(std::string_view value) {
    if (is_ascii(value)) {
        return value;
    }
    const auto trimmed = [](std::string_view text, bool (*is_edge)(char32_t)) {
        const char* first = nullptr;
        const char* last = nullptr;
        while (!text.empty()) {
            const char* start = text.data();
            if (!is_edge(take_character(text))) {
                first = first != nullptr ? first : start;
                last = text.data();
            }
        }
        return std::string_view(first, last - first);
    };
    const std::string_view word = trimmed(value, is_space);
    const std::string_view inner = trimmed(word, is_curly_quote);
    // A file's name may start with a quote.
    const bool is_enclosed = !inner.empty() && inner.data() != word.data() &&
                             inner.data() + inner.size() != word.data() + word.size();
    return is_enclosed ? inner : word;
}

bool has_odd_space(std::string_view text) {
    return has_any(text, is_odd_space);
}

bool has_curly_quote(std::string_view text) {
    return has_any(text, is_curly_quote);
}

} // namespace raywire::yaml
