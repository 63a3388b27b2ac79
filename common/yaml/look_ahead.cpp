#include "common/yaml/look_ahead.hpp"

#include <algorithm>

namespace raywire::yaml {
namespace {

constexpr std::size_t max_unreported_bytes = 128 << 10;
constexpr std::size_t block_bytes = 2048;

std::string_view line_at(std::string_view text, std::size_t start) {
    return text.substr(start, std::min(text.find('\n', start), text.size() - 1) + 1 - start);
}

std::string_view trimmed(std::string_view line) {
    line.remove_prefix(std::min(line.find_first_not_of(" \t\n"), line.size()));
    return line.substr(0, line.find_last_not_of(" \t\n") + 1);
}

bool is_blank_or_comment(std::string_view line) {
    return trimmed(line).empty() || trimmed(line).starts_with('#');
}

/// What looks like a comment may instead end a quoted string and go on with brackets.
bool may_hold_tokens(std::string_view line) {
    return !is_blank_or_comment(line) || line.find_first_of("\"'") != std::string_view::npos;
}

} // namespace

BoundedInput::BoundedInput(std::string& text) : text_(text) {
    setg(text.data(), text.data(), text.data());
}

BoundedInput::int_type BoundedInput::underflow() {
    const auto offset = static_cast<std::size_t>(gptr() - eback());
    if (offset == text_.size()) {
        return traits_type::eof();
    }
    if (offset == line_end_) {
        const std::string_view line = line_at(text_, offset);
        line_end_ += line.size();
        line_counts_ = may_hold_tokens(line);
    }
    const std::size_t count = std::min(line_end_ - offset, block_bytes);
    unreported_from_ = unreported_ == 0 ? offset : unreported_from_;
    unreported_ += line_counts_ ? count : 0;
    if (unreported_ > max_unreported_bytes) {
        throw Overrun{unreported_from_};
    }
    setg(eback(), gptr(), gptr() + count);
    return traits_type::to_int_type(*gptr());
}

std::string with_brackets_behind_keys(std::string_view text) {
    std::string result;
    result.reserve(text.size() + text.size() / 8);
    std::string_view previous;    // The last line that says something,
    std::size_t previous_end = 0; // and where that ends in `result`.
    for (std::size_t start = 0; start < text.size();) {
        const std::string_view line = line_at(text, start);
        start += line.size();
        result += line;
        if (is_blank_or_comment(line)) {
            continue;
        }
        const std::string_view said = trimmed(line);
        const std::size_t first = result.size() - line.size() + (said.data() - line.data());
        if (said.front() == '[' || said.front() == '{') {
            if (previous.empty()) {
                result.insert(first, "--- ");
            } else if (previous.ends_with(':') || previous == "---") {
                result[first] = ' ';
                result.insert(previous_end, {' ', said.front()});
            }
        }
        previous = said;
        previous_end = result.find_last_not_of(" \t\n") + 1;
    }
    return result;
}

} // namespace raywire::yaml
