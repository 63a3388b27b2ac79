#include "server/run/redaction.hpp"

#include "common/text/printable.hpp"

#include <algorithm>
#include <array>

namespace raywire {
namespace {

/// Hiding a shorter one would garble ordinary lines, and so give it away.
constexpr std::size_t shortest_hidden = 3;

bool is_alphanumeric(char c) {
    return (c >= '0' && c <= '9') || ((c | ' ') >= 'a' && (c | ' ') <= 'z');
}

void hide(std::string& line, const std::string& secret) {
    constexpr std::string_view stars = "***";
    const auto is_inside_word = [&line](std::size_t at) {
        return at > 0 && at < line.size() && is_alphanumeric(line[at - 1]) &&
               is_alphanumeric(line[at]);
    };
    for (std::size_t at = 0; (at = line.find(secret, at)) != std::string::npos;) {
        if (is_inside_word(at) || is_inside_word(at + secret.size())) {
            ++at;
        } else {
            line.replace(at, secret.size(), stars);
            at += stars.size();
        }
    }
}

} // namespace

std::string redacted(std::string line, const ServerSettings& settings) {
    // As a line would hold them. The longer goes first, since it may contain the other.
    constexpr std::size_t any_length = std::string::npos;
    std::array secrets = {printable_line(settings.password, any_length),
                          printable_line(settings.admin_secret, any_length)};
    std::ranges::sort(secrets, std::greater(), [](const std::string& text) { return text.size(); });
    for (const std::string& secret : secrets) {
        if (secret.size() >= shortest_hidden) {
            hide(line, secret);
        }
    }
    return line;
}

} // namespace raywire
