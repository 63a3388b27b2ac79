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

} // namespace

BoundedInput::BoundedInput(std::string& text) : text_(text) {
    setg(text.data(), text.data(), text.data());
}

BoundedInput::int_type BoundedInput::underflow() {
    const auto offset = static_cast<std::size_t>(gptr() - eback());
    if (offset == text_.size()) {
        return traits_type::eof();
    }
    const std::string_view block = text_.substr(offset, block_bytes);
    unreported_from_ = unreported_ == 0 ? offset : unreported_from_;
    unreported_ += block.size() - std::ranges::count(block, '\n');
    if (unreported_ > max_unreported_bytes) {
        throw Overrun{unreported_from_};
    }
    setg(eback(), gptr(), gptr() + block.size());
    return traits_type::to_int_type(*gptr());
}

std::string with_less_look_ahead(std::string_view text) {
    std::string result;
    result.reserve(text.size() + text.size() / 8);
    std::string_view previous;    // The last line that says something,
    std::size_t previous_end = 0; // and where that ends in `result`.
    for (std::size_t start = 0; start < text.size();) {
        const std::string_view line = line_at(text, start);
        start += line.size();
        const std::string_view said = trimmed(line);
        if (said.empty() || said.starts_with('#')) {
            result += line.ends_with('\n') ? "\n" : "#";
            continue;
        }
        result += line;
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
