// The syntax that OBJ and MTL files share. tinyobjloader knows neither continued lines nor comments
// after a statement, and reads whatever is not a number as 0.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string_view>

namespace raywire::wavefront {

inline constexpr float max_number = 1e6F;

struct Statement {
    std::size_t line = 1; ///< Where it starts.
    std::string_view keyword;
    /// With any comment, since a name may hold a #: 3ds Max's are like "Material #25".
    std::string_view rest;
};

/// The file may be in any encoding that `decode_text` knows. Throws std::runtime_error where it is
/// not text.
void for_each_statement(std::span<const std::uint8_t> file,
                        const std::function<void(const Statement&)>& visit);

std::string_view trimmed(std::string_view text);
std::string_view without_comment(std::string_view rest);

/// Removes the first word from `text`. Empty where there is none.
std::string_view take_word(std::string_view& text);
/// The same, where that word is a number of at most `max_number`.
std::optional<float> take_number(std::string_view& text);

/// Throws std::runtime_error, "line N: cause".
[[noreturn]] void fail(std::size_t line, std::string_view cause);

} // namespace raywire::wavefront
