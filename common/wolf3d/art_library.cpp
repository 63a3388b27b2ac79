#include "common/wolf3d/art_library.hpp"

#include <fmt/core.h>

#include <array>
#include <utility>

namespace raywire::wolf3d {

Asset ArtLibrary::asset_for(const Picture& picture, Notes& notes) {
    Asset stand_in{Asset::Origin::built_in, std::string(picture.stand_in)};
    if (!vswap_ || picture.kind == Picture::Kind::built_in) {
        return stand_in;
    }
    constexpr std::array kind_names = {"wall", "door", "sprite"};
    constexpr std::array decoders = {&Vswap::wall, &Vswap::door, &Vswap::sprite};
    const auto kind = static_cast<std::size_t>(picture.kind);
    const std::string path = fmt::format("art/{}-{:03}.png", kind_names.at(kind), picture.index);
    if (!files_.contains(path)) {
        std::optional<Image> image = (*vswap_.*decoders.at(kind))(picture.index);
        if (!image) {
            ++notes.left_out[fmt::format("picture of {} {}, which VSWAP lacks", kind_names.at(kind),
                                         picture.index)];
            return stand_in;
        }
        files_.emplace(path, std::move(*image));
    }
    return {Asset::Origin::file, path};
}

} // namespace raywire::wolf3d
