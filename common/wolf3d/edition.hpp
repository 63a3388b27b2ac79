// Which game the data is of, since the two give some codes and colours different meanings.
#pragma once

#include <cstdint>
#include <string_view>

namespace raywire::wolf3d {

enum class Edition : std::uint8_t { wolfenstein, spear_of_destiny };

/// By the files' ending, in lower case and without its dot. The files themselves do not say.
constexpr Edition edition_of(std::string_view ending) {
    const bool is_spear =
        ending == "sod" || ending == "sdm" || ending == "sd1" || ending == "sd2" || ending == "sd3";
    return is_spear ? Edition::spear_of_destiny : Edition::wolfenstein;
}

} // namespace raywire::wolf3d
