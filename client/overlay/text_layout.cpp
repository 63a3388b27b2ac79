#include "client/overlay/text_layout.hpp"

#include "common/text/characters.hpp"

#include <algorithm>

namespace raywire {
namespace {

/// The last place within the first `limit` bytes where `line` may break; failing that, `limit`.
/// It is past the first character in any case.
std::size_t last_break(std::string_view line, std::size_t limit) {
    std::string_view rest = line;
    char32_t before = take_character(rest);
    std::size_t found = std::max(limit, line.size() - rest.size());
    while (!rest.empty() && line.size() - rest.size() <= limit) {
        const std::size_t here = line.size() - rest.size();
        const char32_t after = take_character(rest);
        found = after == ' ' || may_break_between(before, after) ? here : found;
        before = after;
    }
    return found;
}

} // namespace

float width_of(std::string_view line, Typeface& typeface, int height) {
    float width = 0;
    while (!line.empty()) {
        width += typeface.advance(take_character(line), height);
    }
    return width;
}

std::string_view start_within(std::string_view line, float width, Typeface& typeface, int height) {
    for (std::string_view rest = line; !rest.empty();) {
        const std::size_t here = line.size() - rest.size();
        width -= typeface.advance(take_character(rest), height);
        if (width < 0) {
            return line.substr(0, here);
        }
    }
    return line;
}

std::string_view take_line(std::string_view& text, float wrap_width, Typeface& typeface,
                           int height) {
    std::string_view line = text.substr(0, text.find('\n'));
    const std::size_t fits =
        wrap_width > 0 ? start_within(line, wrap_width, typeface, height).size() : line.size();
    if (fits == line.size()) {
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        return line;
    }
    line = line.substr(0, last_break(line, fits));
    text.remove_prefix(std::min(text.find_first_not_of(' ', line.size()), text.size()));
    return line.substr(0, line.find_last_not_of(' ') + 1);
}

} // namespace raywire
