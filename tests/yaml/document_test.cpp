#include "common/yaml/document.hpp"
#include "common/yaml/quoted.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/error_of.hpp"

#include <fmt/core.h>

#include <locale>

namespace raywire::yaml {
namespace {

std::string one_line(const Value& value) {
    std::string text;
    if (value.is_mapping()) {
        for (const auto& [key, entry] : value.entries()) {
            text += ',' + one_line(key) + ':' + one_line(entry);
        }
        return '{' + text.erase(0, 1) + '}';
    }
    if (value.is_list()) {
        for (const Value& item : value.items(100)) {
            text += ',' + one_line(item);
        }
        return '[' + text.erase(0, 1) + ']';
    }
    return value.is_number() ? fmt::format("{}", value.number(-1e6F, 1e6F))
                             : yaml::quoted(value.text());
}

std::string json(std::string_view text, const Limits& limits = {}) {
    return one_line(Document(text, "f", limits).root());
}

std::string error(std::string_view text, const Limits& limits = {}) {
    return test::error_of([&] { json(text, limits); });
}

float number(const std::string& text) {
    return Document("n: " + text, "f").root().fields({"n"}).at("n").number(-1e6F, 1e6F);
}

template <typename Unit>
std::string bytes_of(std::basic_string_view<Unit> text, bool big_endian) {
    std::string bytes;
    for (const Unit unit : text) {
        for (std::size_t index = 0; index < sizeof(Unit); ++index) {
            bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof(Unit) - 1 - index : index));
        }
    }
    return bytes;
}

std::string repeated(std::string_view text, int count) {
    std::string result;
    while (count-- > 0) {
        result += text;
    }
    return result;
}

} // namespace

TEST_CASE("UTF-16 and UTF-32 read like UTF-8, in both byte orders, with or without a mark") {
    const bool big_endian = GENERATE(false, true);
    const std::size_t skipped = GENERATE(0, 1);
    const std::string expected = R"({"a":"é🙂","b":2})";
    CHECK(json(bytes_of(std::u16string_view(u"\uFEFFa: é🙂\r\nb: 2").substr(skipped),
                        big_endian)) == expected);
    CHECK(json(bytes_of(std::u32string_view(U"\uFEFFa: é🙂\r\nb: 2").substr(skipped),
                        big_endian)) == expected);
}

TEST_CASE("a UTF-8 mark and any kind of line ending change neither values nor line numbers") {
    const std::string end = GENERATE("\n", "\r\n", "\r");
    CHECK(json("\xEF\xBB\xBFk: 1" + end + "b: 2" + end) == R"({"k":1,"b":2})");
    CHECK_THAT(error("a: 1" + end + end + "a: 2"),
               StartsWith("f:3: duplicate key `a`, first on line 1"));
}

TEST_CASE("Windows-1252 passes silently in a comment, and with a warning in a value") {
    const Document document("a: x # caf\xE9 \x93\x81\nb: \x80 caf\xE9", "f");
    const Fields fields = document.root().fields({"a", "b"});
    CHECK(fields.at("a").text() == "x");
    CHECK(document.warnings().empty());
    CHECK(fields.at("b").text() == "€ café");
    CHECK_THAT(document.warnings().at(0), StartsWith("f:2:") && ContainsSubstring("Windows-1252"));
}

TEST_CASE("the control character that yaml-cpp takes for the end of the file does not end it") {
    CHECK(json("a: 1 # \x04\nb: 2") == R"({"a":1,"b":2})");
}

TEST_CASE("numbers are decimal, whatever zeros lead them") {
    CHECK(number("010") == 10);
    CHECK(number("08") == 8);
    CHECK(number("-007.50") == -7.5F);
    CHECK(number("+.5") == 0.5F);
    CHECK(number("1e3") == 1000);
    CHECK(number("1e-60") == 0);
    CHECK(number("0x10") == 16);
    CHECK(number("'2'") == 2);
}

TEST_CASE("a locale with a decimal comma changes no number") {
    struct German : std::numpunct<char> {
        char do_decimal_point() const override { return ','; }
        char do_thousands_sep() const override { return '.'; }
        std::string do_grouping() const override { return "\3"; }
    };
    const std::locale before = std::locale::global({std::locale::classic(), new German});
    const std::string read = json("[1.500, 12345]");
    std::locale::global(before);
    CHECK(read == "[1.5,12345]");
}

TEST_CASE("what is not a finite number in range is refused by name") {
    const std::string text =
        GENERATE(".nan", "nan", ".inf", "-inf", "1e99", "2e6", "1,5", "1 2", "+-1", "0x", "one");
    CHECK_THAT(test::error_of([&] { number(text); }),
               StartsWith("f:1: `n` must be a number") && ContainsSubstring('`' + text + '`'));
}

TEST_CASE("a syntax error is blamed on the line with the slip") {
    const auto [text, start] = GENERATE(table<std::string, std::string>({
        {"a:\n  - [1, 2\n  - [3, 4]\nb:\n  - 5\n", "f:2: the `[` here is not closed"},
        {"a: it's # [\nb: {c: 1\nd: 2\n", "f:2: the `{` here is not closed"},
        {"a: 1\nb: \"open\nc: 2\n", "f:2: the quote that opens here"},
        {"a:\n\tb: 1\n", "f:2: this line is indented with a tab"},
        {"```yaml\na: 1\n```\n", "f:1: this line is a Markdown code fence"},
        {"a: 1\nb: {x: 1,5, y: 2,5}", "f:2: there is a stray `5`"},
        {"a: 1\n[b]: 2", "f:2: a key must be a word"},
        {std::string("ab\ncd\0", 6), "f:2: this is not a text file"},
    }));
    CHECK_THAT(error(text), StartsWith(start));
}

TEST_CASE("an unknown key is a warning with its line and the nearest known key") {
    const Document document("uDiv: 1\nvDive: 2\nTEXTURE: 3\n---\nmore: 1", "f");
    CHECK(!document.root().fields({"texture", "uDiv", "vDiv", "vMove"}).find("vDiv"));
    const auto warnings = document.warnings();
    REQUIRE(warnings.size() == 3);
    CHECK_THAT(warnings[0], StartsWith("f:2: unknown key `vDive`") && ContainsSubstring("`vDiv`"));
    CHECK_THAT(warnings[1], StartsWith("f:3:") && ContainsSubstring("`texture`"));
    CHECK_THAT(warnings[2], StartsWith("f:5: a second document"));
}

TEST_CASE("messages hold no control characters from the file or its name") {
    const Document document(R"("\e[2J\n": 1)", "a\x1B");
    document.root().fields({"a"});
    CHECK(document.warnings().at(0).find_first_of("\x1B\n") == std::string::npos);
}

TEST_CASE("aliases and merge keys repeat a value, and a mapping's own keys win") {
    const Document document("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}", "f");
    const Fields merged = document.root().fields({"a", "b"}).at("b").fields({"x", "y"});
    CHECK(merged.at("x").integer(0, 9) == 1);
    CHECK(merged.at("y").integer(0, 9) == 3);
}

TEST_CASE("input past a limit is refused with that limit") {
    CHECK_THAT(error(std::string((1 << 20) + 1, ' ')), ContainsSubstring("limit of 1 MiB"));
    CHECK(json("[[1]]", {.depth = 2}) == "[[1]]");
    CHECK_THAT(error("[[[1]]]", {.depth = 2}), ContainsSubstring("limit of 2 levels"));
    CHECK_THAT(error("[&a [1], [*a]]", {.depth = 2}), ContainsSubstring("limit of 2 levels"));
    CHECK_THAT(error(std::string(1 << 20, '[')), ContainsSubstring("nested too deeply"));
    CHECK_THAT(error("a: &a [*a]"), ContainsSubstring("alias is inside"));
    CHECK_THAT(error("a: [[1, 2, 3]]", {.items_under = {{"a", 2}}}),
               ContainsSubstring("`a` has more than the limit of 2"));

    std::string laughs = "- &0 lol\n";
    for (int level = 1; level < 10; ++level) {
        laughs += "- &" + std::to_string(level) + " [" +
                  repeated('*' + std::to_string(level - 1) + ", ", 10) + "]\n";
    }
    CHECK_THAT(error(laughs), StartsWith("f:6:") && ContainsSubstring("aliases"));
}

TEST_CASE("long comments and large files in JSON's style are within the look-ahead") {
    const std::string row = '"' + std::string(100, 'x') + "\",\n";
    const std::string before = GENERATE(std::string("{\"a\": [\n"), std::string("a:\n  [\n"));
    const std::string text = repeated("# it's a comment\n", 10'000) + before + repeated(row, 2000) +
                             (before[0] == '{' ? "7]}" : "7]");
    const Document document(text, "f");
    const auto items = document.root().fields({"a"}).at("a").items(9999);
    REQUIRE(items.size() == 2001);
    CHECK(items.back().place() == (before[0] == '{' ? "f:12002" : "f:12003"));
}

TEST_CASE("the limits count values, and not the punctuation in a text") {
    CHECK(json("a: '1, 2, 3, 4, 5, 6'", {.values = 3}) == R"({"a":"1, 2, 3, 4, 5, 6"})");
    CHECK(error("a: [1, 2]", {.values = 3}) == "f:1: the file has more than the limit of 3 values");
    CHECK(error("few:\n  - 1\n  # two\n  - 2\n\n  - 3\n", {.items_under = {{"few", 2}}}) ==
          "f:6: `few` has more than the limit of 2 entries");
}

TEST_CASE("quoted text reads back as it was") {
    const std::string text =
        GENERATE("", "null", "a: \"b\" # \\n", "é\U0001F642\uFFFF", "two\nlines");
    CHECK(Document(yaml::quoted(text), "f").root().text() == text);
}

} // namespace raywire::yaml
