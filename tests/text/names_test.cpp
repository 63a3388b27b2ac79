#include "common/text/characters.hpp"
#include "common/text/look_alike.hpp"
#include "common/text/normal_forms.hpp"
#include "common/text/printable.hpp"
#include "server/arena/unique_names.hpp"
#include "tests/support/catch.hpp"

namespace raywire {
namespace {

TEST_CASE("a name that looks like one in use gets a number, whichever came first") {
    const auto [one, other] = GENERATE(table<std::string, std::string>({
        {"Ada", "\u0410da"},           // Cyrillic
        {"Ada", "\u0391d\u0430"},      // Greek and Cyrillic
        {"Bob", "\u0412\u041E\u0412"}, // Cyrillic, and in capitals
        {"Max", "\uA4DFax"},           // Lisu
        {"Жанна", "ЖАННА"},
        {"Οδυσσεύς", "ΟΔΥΣΣΕΎΣ"},
        {"Strauß", "STRAUSS"},
        {"Bill", "BiII"},
        {"Bill", "Bi1|"},
        {"Ian", "lan"},
        {"Alice", "ALlCE"},
        {"ALICE", "AIice"},
        {"Bob", "B0b"},
        {"Amie", "Arnie"},
        {"Ada", "Ａｄａ"},
        {"Ada", "𝐀𝐝𝐚"},
        {"Zoë", "Zoe\u0308"},
        {"민준", "\u1106\u1175\u11AB\u110C\u116E\u11AB"},
        {"タロウ", "夕口ウ"}, // Two Chinese characters
        {"タロウ", "ﾀﾛｳ"},
        {"Mia", "Mi\u0307a"}, // A dot on the dot
        {"Søren", "So\u0338ren"},
        {"Ada", "Ad\u0334\u0335\u0336\u0337\u0338\u0334\u0335a"},
        {"Ada", "A\u200Dd\u034Fa\uFE0F\U000E0041"},
        {"Ada", "\u202EAda\u202C"},
        {"Ada", "Ada\u3164"}, // Hangul fillers
        {"Ada", "\u115F\u1160Ada\uFFA0"},
        {"Ada", "Ada\u2800"}, // Blank Braille
        {"Ada Byron", "Ada \u205F\u1680Byron"},
        {"Ada Byron", "AdaByron"},
    }));
    CAPTURE(one, other);
    for (const auto& [first, second] : {std::pair(one, other), std::pair(other, one)}) {
        UniqueNames names;
        const std::string given = names.take(first);
        const std::string numbered = names.take(second);
        CHECK(numbered.ends_with(" (2)"));
        CHECK_FALSE(look_alike(given, numbered));
    }
}

TEST_CASE("ordinary names, however near to one another, stay as typed") {
    UniqueNames names;
    for (const char* name :
         {"Ian",       "Lan",    "Ali",       "All",   "Al",       "Ai",       "Tai",
          "Tal",       "Jose",   "José",      "Hà",    "Hạ",       "Søren",    "Soren",
          "Ọ̀ṣun",      "O'Neil", "xX_Ada_Xx", ":-)",   "Player 1", "Player 2", "Player 10",
          "Player 11", "Вера",   "Vera",      "Ωμέγα", "王伟",     "王偉",     "王芳",
          "はな",      "ハナ",   "ばな",      "민준",  "민주",     "सुमन",      "समन",
          "นิด",        "นัด",     "محمد",      "أحمد",  "דוד",      "🙂",     "🙃"}) {
        CHECK(names.take(name) == name);
    }
}

TEST_CASE("a name is given without what cannot be seen") {
    UniqueNames names;
    CHECK(names.take(" Ada\u3164 \u2003 By\u200Bron\u2800") == "Ada Byron");
    CHECK(names.take("\u0301Zoe\u0308") == "Zoë");
    CHECK(names.take("x\u0301\u0302\u0303\u0304\u0306\u030A") == "x\u0301\u0302\u0303\u0304");
    CHECK(names.take("\u3164\u2800") == "Player");
}

TEST_CASE("a number that a player types cannot be taken for one that the server gave") {
    UniqueNames names;
    CHECK(names.take("Ada") == "Ada");
    CHECK(names.take("Ada（２）") == "Ada（２）");
    CHECK(names.take("Ada") == "Ada (3)");
    CHECK(names.take("Ada (3)") == "Ada (4)");
}

TEST_CASE("names that differ only past the limit of their length are told apart") {
    UniqueNames names;
    const std::string longest(32, 'x');
    CHECK(names.take(longest + "a") == longest);
    CHECK(names.take(longest + "b") == std::string(28, 'x') + " (2)");
}

TEST_CASE("no name speaks as the server, as the reader or as another player") {
    UniqueNames names;
    CHECK(names.take("Server") == "Server (2)");
    CHECK(names.take("S\u0415RVER:") == "S\u0415RVER (3)");
    CHECK(names.take("you") == "you (2)");
    CHECK(names.take("Server: all must leave") == "Server all must leave");
    CHECK(names.take("Ada\uA789 I give up") == "Ada I give up");
    CHECK(names.take("王伟：再见") == "王伟 再见");
}

TEST_CASE("a name and those like it are free again once it is released") {
    UniqueNames names;
    const std::string ian = names.take("Ian");
    names.take("Lan");
    names.release(ian);
    CHECK(names.take("lan") == "lan (2)");
    CHECK(names.take("IAN") == "IAN");
}

TEST_CASE("a name that was given survives the wire and an operator's command unchanged") {
    for (char32_t character = 1; character < 0x3200; ++character) {
        std::string wanted = "a";
        append_character(wanted, character);
        UniqueNames names;
        const std::string given = names.take(wanted);
        if (printable_line(given, 32) != given || UniqueNames().take(given) != given) {
            FAIL("U+" << std::hex << static_cast<unsigned>(character));
        }
    }
    SUCCEED();
}

} // namespace
} // namespace raywire
