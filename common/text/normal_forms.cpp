#include "common/text/normal_forms.hpp"

#include "common/text/characters.hpp"

#include <unicode_tables.hpp>

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

namespace raywire {
namespace {

using unicode_tables::CombiningClass;
using unicode_tables::Composition;
using unicode_tables::Mapping;

struct CharacterRange {
    char32_t first;
    char32_t count;

    bool contains(char32_t character) const { return character - first < count; }
};

// Hangul has a syllable for each leading consonant, vowel and trailing consonant, in that order.
constexpr CharacterRange leads{0x1100, 19};
constexpr CharacterRange vowels{0x1161, 21};
constexpr CharacterRange trails{0x11A7, 28}; ///< The first stands for none.
constexpr CharacterRange syllables{0xAC00, 19 * 21 * 28};

int combining_class(char32_t character) {
    const auto& table = unicode_tables::combining_classes;
    const auto* row = std::ranges::lower_bound(table, character, {}, &CombiningClass::character);
    return row != std::end(table) && row->character == character ? row->value : 0;
}

/// Applies `table`, whose results are decomposed, and puts each letter's marks in canonical order.
std::u32string mapped(std::u32string_view text, std::span<const Mapping> table) {
    std::u32string result;
    for (const char32_t character : text) {
        const auto row = std::ranges::lower_bound(table, character, {}, &Mapping::character);
        if (row != table.end() && row->character == character) {
            result.append(&unicode_tables::mapped[row->first], row->count);
        } else {
            result += character;
        }
    }
    for (auto letter = result.begin(); letter != result.end();) {
        const auto next = std::ranges::find(letter + 1, result.end(), 0, combining_class);
        if (next - letter > 1) {
            std::ranges::stable_sort(letter, next, {}, combining_class);
        }
        letter = next;
    }
    return result;
}

std::u32string decompose(std::string_view text) {
    std::u32string parts;
    while (!text.empty()) {
        const char32_t character = take_character(text);
        if (!syllables.contains(character)) {
            parts += character;
            continue;
        }
        const char32_t index = character - syllables.first;
        parts += {leads.first + index / trails.count / vowels.count,
                  vowels.first + index / trails.count % vowels.count};
        if (const char32_t trail = index % trails.count; trail != 0) {
            parts.push_back(trails.first + trail);
        }
    }
    return mapped(parts, unicode_tables::canonical);
}

std::optional<char32_t> composite_of(char32_t first, char32_t second) {
    if (leads.contains(first) && vowels.contains(second)) {
        return syllables.first +
               ((first - leads.first) * vowels.count + second - vowels.first) * trails.count;
    }
    if (syllables.contains(first) && (first - syllables.first) % trails.count == 0 &&
        trails.contains(second) && second != trails.first) {
        return first + second - trails.first;
    }
    const auto& table = unicode_tables::compositions;
    const auto parts_of = [](const Composition& row) { return std::pair(row.first, row.second); };
    const std::pair parts(first, second);
    const auto* row = std::ranges::lower_bound(table, parts, {}, parts_of);
    return row != std::end(table) && parts_of(*row) == parts ? std::optional(row->whole)
                                                             : std::nullopt;
}

std::u32string compose(std::u32string_view parts) {
    std::u32string result;
    std::size_t starter = 0; // The latest character of class 0.
    for (const char32_t part : parts) {
        const int own_class = combining_class(part);
        const bool reaches = !result.empty() && (starter == result.size() - 1 ||
                                                 combining_class(result.back()) < own_class);
        if (const auto whole = reaches ? composite_of(result[starter], part) : std::nullopt) {
            result[starter] = *whole;
        } else {
            starter = own_class == 0 ? result.size() : starter;
            result += part;
        }
    }
    return result;
}

std::string encoded(std::u32string_view characters) {
    std::string text;
    for (const char32_t character : characters) {
        append_character(text, character);
    }
    return text;
}

} // namespace

std::string composed(std::string_view text) {
    return encoded(compose(decompose(text)));
}

std::string unstyled(std::string_view text) {
    return encoded(compose(mapped(decompose(text), unicode_tables::compatible)));
}

std::string caseless(std::string_view text) {
    std::u32string parts = mapped(decompose(text), unicode_tables::compatible);
    std::erase_if(parts, is_invisible);
    return encoded(compose(mapped(parts, unicode_tables::case_folded)));
}

std::string skeleton(std::string_view text) {
    return encoded(mapped(decompose(text), unicode_tables::confusable));
}

} // namespace raywire
