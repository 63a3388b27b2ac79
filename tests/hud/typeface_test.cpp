#include "client/overlay/hex_box.hpp"
#include "client/overlay/text_layout.hpp"
#include "common/text/characters.hpp"
#include "common/text/look_alike.hpp"
#include "platform/files.hpp"
#include "platform/folders.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/eventually.hpp"
#include "tests/support/scratch_folder.hpp"

#include <map>
#include <set>
#include <tuple>

namespace raywire::test {
namespace {

constexpr int line_pixels = 17;

Typeface loaded_typeface(const std::filesystem::path& folder = data_folder() / "fonts") {
    Typeface typeface(folder);
    typeface.advance(U'一', line_pixels);
    REQUIRE(eventually([&] {
        typeface.update();
        return !typeface.loading();
    }));
    return typeface;
}

GlyphBitmap bitmap_of(char32_t character, Typeface& typeface) {
    GlyphBitmap bitmap;
    typeface.rasterise(character, line_pixels, 1, bitmap);
    return bitmap;
}

bool is_hex_box(char32_t character, Typeface& typeface) {
    GlyphBitmap box;
    draw_hex_box(character, line_pixels, box);
    return bitmap_of(character, typeface).coverage == box.coverage;
}

std::vector<std::string> wrapped(std::string_view text, std::string_view widest) {
    Typeface typeface = loaded_typeface();
    const float width = width_of(widest, typeface, line_pixels);
    std::vector<std::string> lines;
    while (!text.empty()) {
        lines.emplace_back(take_line(text, width, typeface, line_pixels));
    }
    return lines;
}

TEST_CASE("all kana, Hangul syllables and common ideographs are in the font") {
    Typeface typeface = loaded_typeface();
    const auto [first, last] = GENERATE(std::pair(U'ぁ', U'ん'), std::pair(U'ァ', U'ヶ'),
                                        std::pair(U'가', U'힣'), std::pair(U'一', U'龥'));
    int boxes = 0;
    int overlapping = 0;
    for (char32_t character = first; character <= last; ++character) {
        const GlyphBitmap bitmap = bitmap_of(character, typeface);
        boxes += is_hex_box(character, typeface) ? 1 : 0;
        const float room = typeface.advance(character, line_pixels) + 2;
        overlapping += static_cast<float>(bitmap.size.x) > room ? 1 : 0;
    }
    CHECK(boxes == 0);
    CHECK(overlapping == 0);
}

TEST_CASE("characters that no font has are boxes, each unlike the others") {
    Typeface typeface = loaded_typeface();
    std::set<std::vector<std::uint8_t>> pictures;
    const std::u32string_view characters = U"कखगกขค\uE000\U00010E01\U00020BB7\U0010FFFD";
    for (const char32_t character : characters) {
        CHECK(is_hex_box(character, typeface));
        pictures.insert(bitmap_of(character, typeface).coverage);
    }
    CHECK(pictures.size() == characters.size());
}

TEST_CASE("characters that are drawn exactly alike count as alike in a name") {
    Typeface typeface = loaded_typeface();
    std::map<std::tuple<int, int, std::vector<std::uint8_t>>, std::string> first_drawn_as;
    std::string missed;
    for (char32_t character = '!'; character < 0x20000; ++character) {
        const bool surrogate = character >= 0xD800 && character < 0xE000;
        if (surrogate || is_space(character) || is_invisible(character) || is_mark(character)) {
            continue;
        }
        std::string name = "x";
        append_character(name, character);
        const GlyphBitmap bitmap = bitmap_of(character, typeface);
        const auto [first, fresh] =
            first_drawn_as.try_emplace({bitmap.size.x, bitmap.offset.y, bitmap.coverage}, name);
        missed += fresh || look_alike(name, first->second) ? "" : first->second + "=" + name + " ";
    }
    CAPTURE(missed);
    CHECK(missed.empty());
}

TEST_CASE("the large font is read only when a character needs it") {
    Typeface typeface(data_folder() / "fonts");
    width_of("Zoë Ωμέγα Жанна … ▶ ×", typeface, line_pixels);
    CHECK_FALSE(typeface.loading());
    width_of("王", typeface, line_pixels);
    CHECK(typeface.loading());
}

TEST_CASE("without the large font its characters are boxes, and the game goes on") {
    const ScratchFolder folder;
    write_file(folder / "DejaVuSans-Bold.ttf",
               read_file(data_folder() / "fonts/DejaVuSans-Bold.ttf", 8 << 20));
    if (GENERATE(false, true)) {
        write_file(folder / "wqy-microhei.ttc", std::string(2000, 'x'));
    }
    Typeface typeface = loaded_typeface(folder / "");
    CHECK(is_hex_box(U'王', typeface));
    CHECK_FALSE(is_hex_box(U'W', typeface));
}

TEST_CASE("text wraps at spaces, between ideographs, and within a word only if it must") {
    using Lines = std::vector<std::string>;
    CHECK(wrapped("one two  three\n\nfour", "one two") == Lines{"one two", "three", "", "four"});
    CHECK(wrapped("ok 一二三四五六七", "一二三四") == Lines{"ok 一二", "三四五六", "七"});
    CHECK(wrapped("一二三。四「五」", "一二三") == Lines{"一二", "三。四", "「五」"});
    CHECK(wrapped("一二flag", "一二三") == Lines{"一二", "flag"});
    CHECK(wrapped("aaaaaaa", "aaa") == Lines{"aaa", "aaa", "a"});
    CHECK(wrapped("一二", "i") == Lines{"一", "二"});
}

} // namespace
} // namespace raywire::test
