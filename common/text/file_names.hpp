// The names of the files that a map brings with it: their kinds, and their one spelling.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace raywire {

inline constexpr std::size_t max_file_name_bytes = 120;

/// macOS puts a no-break space in the name of every screenshot.
std::string with_plain_spaces(std::string_view text);

/// In any case, and with something before it.
bool has_extension(std::string_view name, std::string_view extension);
bool is_model_file(std::string_view name);
bool is_image_file(std::string_view name);

/// Whether it starts from a root or a drive, on any system.
bool is_absolute_name(std::string_view path);

/// `typed` with forward slashes, plain spaces, and no "." or ".." in it. None where it leaves the
/// folder that it starts from, is too long or is not printable.
std::optional<std::string> name_within_folder(std::string_view typed);

} // namespace raywire
