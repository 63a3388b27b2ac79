#include "common/media/wavefront.hpp"

#include "common/text/encoding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <stdexcept>
#include <string>

namespace raywire::wavefront {
namespace {

constexpr std::string_view blanks = " \t";

std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return trimmed(line);
}

} // namespace

void for_each_statement(std::span<const std::uint8_t> file,
                        const std::function<void(const Statement&)>& visit) {
    const std::string whole =
        decode_text({reinterpret_cast<const char*>(file.data()), file.size()}).utf8;
    if (whole.find('\0') != std::string::npos) {
        throw std::runtime_error("it is not plain text; export the model as OBJ");
    }
    std::string joined;
    std::size_t number = 0;
    for (std::string_view text = whole; !text.empty();) {
        Statement statement{.line = number + 1};
        joined.clear();
        for (bool goes_on = true; goes_on; ++number) {
            const std::string_view line = take_line(text);
            // A comment may end in a Windows path.
            goes_on = line.ends_with('\\') && line.find('#') == std::string_view::npos;
            joined.append(line.substr(0, line.size() - (goes_on ? 1 : 0))) += ' ';
        }
        std::string_view rest = joined;
        statement.keyword = take_word(rest);
        statement.rest = trimmed(rest);
        visit(statement);
    }
}

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string_view without_comment(std::string_view rest) {
    return trimmed(rest.substr(0, rest.find('#')));
}

std::string_view take_word(std::string_view& text) {
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    const std::string_view word = text.substr(0, text.find_first_of(blanks));
    text.remove_prefix(word.size());
    return word;
}

std::optional<float> take_number(std::string_view& text) {
    std::string_view rest = text;
    std::string_view word = take_word(rest);
    word.remove_prefix(word.starts_with('+') ? 1 : 0);
    double value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error != std::errc{} || end != word.data() + word.size() ||
        !(std::abs(value) <= max_number)) {
        return std::nullopt;
    }
    text = rest;
    return static_cast<float>(value);
}

void fail(std::size_t line, std::string_view cause) {
    throw std::runtime_error(fmt::format("line {}: {}", line, cause));
}

} // namespace raywire::wavefront
