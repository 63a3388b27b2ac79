#include "server/host/command_line.hpp"

#include <fmt/core.h>

#include <cmath>
#include <iomanip>
#include <sstream>
#include <utility>

namespace raywire {

CommandLine::CommandLine(std::string arguments, std::string_view usage)
    : rest_(std::move(arguments)), usage_(usage) {
    skip_spaces();
}

void CommandLine::expect_end() const {
    if (!empty()) {
        fail_usage();
    }
}

std::string CommandLine::word() {
    std::istringstream stream(rest_ + ' ');
    std::string word;
    if (!(stream >> std::quoted(word))) {
        fail_usage();
    }
    rest_.erase(0, static_cast<std::size_t>(stream.tellg()));
    skip_spaces();
    return word;
}

std::string CommandLine::rest() {
    std::string all = rest_;
    if (all.size() > 1 && all.starts_with('"') && all.ends_with('"')) {
        if (std::string only = word(); empty()) {
            return only;
        }
    }
    rest_.clear();
    return all;
}

std::string CommandLine::required_rest() {
    if (empty()) {
        fail_usage();
    }
    return rest();
}

float CommandLine::hour() {
    const std::string text = word();
    const std::size_t colon = text.find(':');
    if (colon == std::string::npos) {
        return std::fmod(to_number(text, 0.0F, 24.0F), 24.0F);
    }
    const int hours = to_number(text.substr(0, colon), 0, 23);
    return static_cast<float>(60 * hours + to_number(text.substr(colon + 1), 0, 59)) / 60;
}

void CommandLine::fail_usage() const {
    throw CommandError(fmt::format("usage: {}", usage_));
}

void CommandLine::skip_spaces() {
    rest_.erase(0, rest_.find_first_not_of(' '));
}

} // namespace raywire
