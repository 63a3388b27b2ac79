#include "common/text/characters.hpp"
#include "common/text/normal_forms.hpp"
#include "tests/support/catch.hpp"

namespace raywire {
namespace {

TEST_CASE("composing follows the examples of Unicode's annex on normal forms") {
    CHECK(composed("\u212B") == "\u00C5");
    CHECK(composed("\u1E0B\u0323") == "\u1E0D\u0307");
    CHECK(composed("q\u0307\u0323") == "q\u0323\u0307");
    CHECK(composed("s\u0307\u0323") == "\u1E69");
    CHECK(composed("\u0958") == "\u0915\u093C");
    CHECK(composed("\u1100\u1161\u11A8\u1100\u1161\u11A7") == "각가\u11A7");
    CHECK(composed("\uFB01") == "\uFB01");
    CHECK(unstyled("\uFB012\u2075\u1E9B\u0323") == "fi25\u1E69");
}

TEST_CASE("caseless text ignores case and composition, but not accents or look-alikes") {
    CHECK(caseless("CAFE\u0301.PNG") == caseless("café.png"));
    CHECK(caseless("cafe.png") != caseless("café.png"));
    CHECK(caseless("I.png") != caseless("l.png"));
    CHECK(caseless("A\xff\xe4\xb8") == "a\uFFFD\uFFFD\uFFFD");
    CHECK(caseless("").empty());
}

TEST_CASE("a line may end between Chinese characters, but not before a comma or in a word") {
    CHECK(may_break_between(U'你', U'好'));
    CHECK(may_break_between(U'，', U'好'));
    CHECK(may_break_between(U' ', U'a'));
    CHECK_FALSE(may_break_between(U'好', U'，'));
    CHECK_FALSE(may_break_between(U'「', U'好'));
    CHECK_FALSE(may_break_between(U'シ', U'ャ'));
    CHECK_FALSE(may_break_between(U'a', U'b'));
}

} // namespace
} // namespace raywire
