#include "common/tiled/surface_names.hpp"

#include "common/tiled/property_values.hpp"
#include "common/world/built_in_assets.hpp"

namespace raywire::tiled {

SurfaceNames::SurfaceNames(const Map& map, const std::optional<yaml::Value>& declared) : map_(map) {
    for (const Texture& texture : map.textures) {
        names_.push_back(texture.image.name);
    }
    if (declared) {
        std::size_t id = numbered_texture_count;
        for (const auto& [name, description] : declared->entries()) {
            if (description.is_mapping()) { // With masks, it needs its declared name.
                names_.at(id) = name.text();
            }
            ++id;
        }
    }
}

Property SurfaceNames::property(const Surface& surface) const {
    const auto* texture = std::get_if<TextureId>(&surface);
    return texture != nullptr ? Property{names_[static_cast<std::size_t>(*texture)]}
                              : property_of(std::get<Colour>(surface));
}

Brush SurfaceNames::brush(std::string type, Look::Kind kind, const Surface& surface) const {
    Brush brush{std::move(type), {{"texture", property(surface)}}, {kind}};
    if (const auto* texture = std::get_if<TextureId>(&surface)) {
        brush.look.subject = map_.textures[static_cast<std::size_t>(*texture)].image;
    } else {
        brush.look.subject = std::get<Colour>(surface);
    }
    return brush;
}

} // namespace raywire::tiled
