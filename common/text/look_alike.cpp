#include "common/text/look_alike.hpp"

#include "common/text/characters.hpp"
#include "common/text/normal_forms.hpp"

#include <algorithm>

namespace raywire {
namespace {

/// The game's fonts draw each of `twins` exactly as the one of `originals` in the same place,
/// though Unicode does not list them. A test of the fonts finds them.
constexpr std::u32string_view twins =
    U"\u066Cѡӏⱶⵍ丨亁伇勩嘠妩嫓寀憑應斆曢枑栆樃焳臔蝒螿讑鉄鉝銚雀ꜪꞍꟺ냰";
constexpr std::u32string_view originals =
    U"\u02BCωlͱͶ〡乾仺勚嘎妧媲宷慿噟斅暸坘枣榔焪礥蜖螀論鉃砬鉳熦ƐЧш낸";
static_assert(twins.size() == originals.size());

std::string as_drawn(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const char32_t character = take_character(text);
        const std::size_t twin = twins.find(character);
        append_character(result, twin < twins.size() ? originals[twin] : character);
    }
    return result;
}

/// A skeleton has "l" for all of I, l, 1 and |. A reader takes that stroke for an I at the start of
/// a word, and among capitals.
std::string with_strokes_read(std::string shapes) {
    int capitals = 0;
    int small_letters = 0;
    for (std::string_view rest = shapes; !rest.empty();) {
        const char32_t character = take_character(rest);
        capitals += is_capital(character) ? 1 : 0;
        small_letters += is_small_letter(character) && character != 'l' ? 1 : 0;
    }
    const bool all_capitals = capitals > 1 && small_letters == 0;
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        if (shapes[i] == 'l' && (all_capitals || i == 0 || shapes[i - 1] == ' ')) {
            shapes[i] = 'I';
        }
    }
    return shapes;
}

/// Drops the marks that neither compose with their letter nor come from its block of 128, as the
/// vowel signs of Hindi and Thai do. The others can be a speck, or hide in the letter's own ink.
std::string without_stray_marks(std::string_view text) {
    const std::string whole = composed(text);
    std::string result;
    char32_t letter = 0;
    for (std::string_view rest = whole; !rest.empty();) {
        const char32_t character = take_character(rest);
        letter = is_mark(character) ? letter : character;
        if (character / 128 == letter / 128) {
            append_character(result, character);
        }
    }
    return result;
}

std::string key_of(std::string_view text) {
    // A prototype may be a capital, as that of 0 is.
    std::string key = caseless(skeleton(caseless(text)));
    std::erase(key, ' ');
    return key;
}

} // namespace

std::vector<std::string> look_alike_keys(std::string_view text) {
    std::vector<std::string> keys;
    const auto add_keys_of = [&keys](std::string_view form) {
        // By its letters, and by its shapes: Cyrillic В is the capital of в, and has B's shape.
        keys.push_back(key_of(form));
        keys.push_back(key_of(with_strokes_read(skeleton(unstyled(skeleton(as_drawn(form)))))));
    };
    add_keys_of(text);
    if (const std::string bare = without_stray_marks(text); bare != text) {
        add_keys_of(bare);
    }
    return keys;
}

bool look_alike(std::string_view one, std::string_view other) {
    const std::vector<std::string> keys = look_alike_keys(one);
    return std::ranges::find_first_of(keys, look_alike_keys(other)) != keys.end();
}

} // namespace raywire
