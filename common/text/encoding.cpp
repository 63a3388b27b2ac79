#include "common/text/encoding.hpp"

#include <utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <iterator>

namespace raywire {
namespace {

constexpr char32_t replacement = 0xFFFD;
constexpr char32_t byte_order_mark = 0xFEFF;
constexpr char32_t dos_end_of_file = 0x1A;

class Utf8Output {
public:
    explicit Utf8Output(std::size_t expected_bytes) { text_.reserve(expected_bytes); }

    void add(char32_t code) {
        const bool rest_of_crlf = code == '\n' && after_return_;
        after_return_ = code == '\r';
        if (rest_of_crlf || code == byte_order_mark || code == dos_end_of_file) {
            return;
        }
        if (code == '\r') {
            text_ += '\n';
        } else if ((code >= ' ' && code < 0x7F) || code == '\n' || code == '\t' || code == 0) {
            text_ += static_cast<char>(code);
        } else {
            const bool valid = code > 0x7F && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
            utf8::unchecked::append(valid ? code : replacement, std::back_inserter(text_));
        }
    }
    std::string take() { return std::move(text_); }

private:
    std::string text_;
    bool after_return_ = false;
};

struct CodeUnits {
    std::size_t width;
    bool big_endian;

    char32_t at(std::string_view bytes, std::size_t offset) const {
        char32_t unit = 0;
        for (std::size_t index = 0; index < width; ++index) {
            unit = unit << 8 | static_cast<std::uint8_t>(
                                   bytes[offset + (big_endian ? index : width - 1 - index)]);
        }
        return unit;
    }
};

std::string from_wide(std::string_view bytes, CodeUnits units) {
    Utf8Output output(bytes.size() / units.width);
    for (std::size_t offset = 0; offset + units.width <= bytes.size(); offset += units.width) {
        char32_t code = units.at(bytes, offset);
        if (units.width == 2 && code >> 10 == 0xD800 >> 10 && offset + 4 <= bytes.size() &&
            units.at(bytes, offset + 2) >> 10 == 0xDC00 >> 10) {
            offset += 2;
            code = 0x10000 + ((code & 0x3FF) << 10 | (units.at(bytes, offset) & 0x3FF));
        }
        output.add(code);
    }
    return output.take();
}

char32_t from_windows_1252(std::uint8_t byte) {
    constexpr std::u32string_view above_ascii = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    static_assert(above_ascii.size() == 32);
    return byte < 0xA0 ? above_ascii[byte - 0x80] : byte;
}

DecodedText from_narrow(std::string_view bytes) {
    bool guessed = false;
    Utf8Output output(bytes.size());
    for (auto next = bytes.begin(); next != bytes.end();) {
        const auto invalid = utf8::find_invalid(next, bytes.end());
        while (next != invalid) {
            output.add(utf8::unchecked::next(next));
        }
        if (next != bytes.end()) {
            output.add(from_windows_1252(*next++));
            guessed = true;
        }
    }
    return {output.take(), guessed};
}

} // namespace

DecodedText decode_text(std::string_view bytes) {
    // As YAML specifies, a file starts with a byte-order mark or with an ASCII character.
    for (const CodeUnits units :
         std::array<CodeUnits, 4>{{{4, false}, {4, true}, {2, false}, {2, true}}}) {
        const char32_t first = bytes.size() >= units.width ? units.at(bytes, 0) : 0;
        if (first == byte_order_mark || (first > 0 && first < 0x80)) {
            return {from_wide(bytes, units)};
        }
    }
    return from_narrow(bytes);
}

} // namespace raywire
