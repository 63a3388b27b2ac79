#include "common/text/printable.hpp"

#include <utf8.h>

#include <iterator>

namespace raywire {
namespace {

constexpr char32_t replacement_character = 0xFFFD;

bool is_blank(char32_t c) {
    return c == '\t' || c == '\n' || c == '\r' || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) ||
           c == 0x2028 || c == 0x2029 || c == 0x3000;
}

bool is_control(char32_t c) {
    return c < 0x20 || (c >= 0x7F && c <= 0x9F) || c == 0xAD || c == 0x61C ||
           (c >= 0x200B && c <= 0x200F) || (c >= 0x202A && c <= 0x202E) ||
           (c >= 0x2060 && c <= 0x206F) || c == 0xFEFF;
}

std::string_view trim(std::string_view text) {
    const auto first = text.find_first_not_of(' ');
    if (first == std::string_view::npos) {
        return {};
    }
    return text.substr(first, text.find_last_not_of(' ') - first + 1);
}

} // namespace

std::string printable(std::string_view text) {
    std::string result;
    const auto* at = text.data();
    const auto* end = at + text.size();
    while (at != end) {
        const auto* invalid = utf8::find_invalid(at, end);
        while (at != invalid) {
            const char32_t c = utf8::unchecked::next(at);
            if (is_blank(c)) {
                result += ' ';
            } else if (!is_control(c)) {
                utf8::unchecked::append(c, std::back_inserter(result));
            }
        }
        if (at != end) {
            utf8::unchecked::append(replacement_character, std::back_inserter(result));
            ++at;
        }
    }
    return result;
}

std::string_view shorten(std::string_view text, std::size_t max_bytes) {
    if (text.size() <= max_bytes) {
        return text;
    }
    const auto continues = [](char byte) { return (static_cast<unsigned char>(byte) >> 6) == 2; };
    while (max_bytes > 0 && continues(text[max_bytes])) {
        --max_bytes;
    }
    return text.substr(0, max_bytes);
}

std::string printable_line(std::string_view text, std::size_t max_bytes) {
    return std::string(trim(shorten(trim(printable(text)), max_bytes)));
}

} // namespace raywire
