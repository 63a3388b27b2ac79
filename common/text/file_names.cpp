#include "common/text/file_names.hpp"

#include "common/text/characters.hpp"
#include "common/text/letter_case.hpp"
#include "common/text/printable.hpp"

#include <algorithm>

namespace raywire {

std::string with_plain_spaces(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const char32_t character = take_character(text);
        append_character(plain, character > 0x7F && is_space(character) ? ' ' : character);
    }
    return plain;
}

bool has_extension(std::string_view name, std::string_view extension) {
    return name.size() > extension.size() &&
           equal_but_for_case(name.substr(name.size() - extension.size()), extension);
}

bool is_model_file(std::string_view name) {
    return has_extension(name, ".obj");
}

bool is_image_file(std::string_view name) {
    return std::ranges::any_of(
        std::initializer_list<std::string_view>{".png", ".jpg", ".jpeg", ".bmp", ".tga"},
        [name](std::string_view extension) { return has_extension(name, extension); });
}

bool is_absolute_name(std::string_view path) {
    return path.find_first_of("/\\") == 0 || path.find(':') != std::string_view::npos;
}

std::optional<std::string> name_within_folder(std::string_view typed) {
    const std::string spaced = with_plain_spaces(typed);
    std::string_view path = spaced;
    if (is_absolute_name(path) || printable(path) != path) {
        return std::nullopt;
    }
    std::string name; // Each part has a slash before it.
    while (!path.empty()) {
        const std::string_view part = path.substr(0, path.find_first_of("/\\"));
        path.remove_prefix(std::min(part.size() + 1, path.size()));
        if (part == "..") {
            if (name.empty()) {
                return std::nullopt;
            }
            name.erase(name.rfind('/'));
        } else if (!part.empty() && part != ".") {
            name.append("/").append(part);
        }
    }
    name.erase(0, 1);
    return name.size() <= max_file_name_bytes ? std::optional(name) : std::nullopt;
}

} // namespace raywire
