// `raywire-tool generate`: writes a new arena, maze or city.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace raywire::tool {

struct GenerateOptions {
    std::string kind;
    std::uint64_t seed = 1;
    std::optional<int> size;
    std::optional<float> hour;
    std::optional<float> snow;
    std::string output; ///< Standard output where empty.
};

int generate(const GenerateOptions& options);

} // namespace raywire::tool
