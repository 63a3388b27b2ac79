#include "common/yaml/quoted.hpp"

#include <fmt/core.h>
#include <utf8.h>

#include <cstdint>
#include <iterator>

namespace raywire::yaml {

// yaml-cpp's emitter would turn noncharacters such as U+FFFF into U+FFFD.
std::string quoted(std::string_view text) {
    std::string valid;
    for (auto next = text.begin(); next != text.end();) {
        const auto invalid = utf8::find_invalid(next, text.end());
        valid.append(next, invalid).append(invalid == text.end() ? "" : "\uFFFD");
        next = invalid == text.end() ? invalid : invalid + 1;
    }
    std::string result = "\"";
    for (auto next = valid.begin(); next != valid.end();) {
        const std::uint32_t code = utf8::unchecked::next(next);
        if (code < ' ' || code == 0x7F || code == 0xFEFF) {
            result += fmt::format("\\u{:04x}", code);
        } else {
            result += code == '"' || code == '\\' ? "\\" : "";
            utf8::unchecked::append(code, std::back_inserter(result));
        }
    }
    return result + '"';
}

} // namespace raywire::yaml
