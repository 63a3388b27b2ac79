#include "server/arena/unique_names.hpp"

#include "common/rules/rules.hpp"
#include "common/text/characters.hpp"
#include "common/text/look_alike.hpp"
#include "common/text/normal_forms.hpp"
#include "common/text/printable.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace raywire {
namespace {

/// Burmese and Tibetan put this many on a letter. More are a blot.
constexpr int most_marks = 4;

bool looks_like_colon(char32_t character) {
    std::string text;
    append_character(text, character);
    return skeleton(unstyled(text)) == ":";
}

/// Chat and notices begin with a name, so a colon in one would put words into another's mouth.
std::string tidied(std::string_view wanted) {
    std::string name;
    int marks = 0;
    while (!wanted.empty()) {
        const char32_t character = take_character(wanted);
        if (is_invisible(character)) {
            continue;
        }
        const bool in_word = !name.empty() && name.back() != ' ';
        if (is_mark(character)) {
            if (in_word && ++marks <= most_marks) {
                append_character(name, character);
            }
        } else if (is_space(character) || (!name.empty() && looks_like_colon(character))) {
            name += in_word ? " " : "";
        } else {
            append_character(name, character);
            marks = 0;
        }
    }
    name = printable_line(composed(name), max_name_bytes);
    return name.empty() ? "Player" : name;
}

/// "Ada" for "Ada (2)".
std::string_view without_number(std::string_view name) {
    const std::size_t start = name.rfind(" (");
    const bool numbered = start != std::string_view::npos && name.ends_with(')') &&
                          name.find_first_not_of("0123456789", start + 2) == name.size() - 1;
    return numbered ? name.substr(0, start) : name;
}

} // namespace

UniqueNames::UniqueNames() {
    // As in "Server: back in five minutes" and "You took the blue flag".
    try_to_take("Server");
    try_to_take("You");
}

std::string UniqueNames::take(std::string_view wanted) {
    std::string name = tidied(wanted);
    const std::string base(without_number(name));
    for (int number = 2; !try_to_take(name); ++number) {
        const std::string suffix = fmt::format(" ({})", number);
        name = printable_line(base, max_name_bytes - suffix.size()) + suffix;
    }
    return name;
}

void UniqueNames::release(const std::string& name) {
    names_.erase(name);
    for (const std::string& key : look_alike_keys(name)) {
        keys_.erase(key);
    }
}

bool UniqueNames::try_to_take(const std::string& name) {
    // Keys are slow to make, and a thousand players may all ask for one name.
    if (names_.contains(name)) {
        return false;
    }
    const std::vector<std::string> keys = look_alike_keys(name);
    if (std::ranges::any_of(keys, [this](const std::string& key) { return keys_.contains(key); })) {
        return false;
    }
    names_.insert(name);
    keys_.insert(keys.begin(), keys.end());
    return true;
}

} // namespace raywire
