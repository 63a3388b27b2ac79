// Turns an error message, which is written to follow "raywire: ", into a sentence for a page.
#pragma once

#include <cctype>
#include <string>

namespace raywire {

inline std::string as_sentence(std::string text) {
    const std::string_view first_word = std::string_view(text).substr(0, text.find(' '));
    if (!text.empty() && first_word.find_first_of("./:") == std::string_view::npos) {
        text.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(text.front())));
    }
    return text.ends_with('.') ? text : text + '.';
}

} // namespace raywire
