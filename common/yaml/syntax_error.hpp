// yaml-cpp names the rule that was broken where it gave up, which is seldom the mistake that was
// made. This looks back through the text for the usual ones.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace raywire::yaml {

struct Mistake {
    std::uint32_t line;
    std::string cause;
};

/// The line of `text`, from 1, that `offset` is on.
std::uint32_t line_of(std::string_view text, std::size_t offset);

/// The likely reason why yaml-cpp stopped at `offset` with `complaint`.
Mistake explain_syntax_error(std::string_view text, std::size_t offset, std::string_view complaint);

} // namespace raywire::yaml
