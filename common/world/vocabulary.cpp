#include "common/world/vocabulary.hpp"

namespace raywire {
namespace {

bool is_lacking(const Asset& asset, std::span<const std::string_view> names, std::size_t known) {
    return asset.origin == Asset::Origin::built_in && !is_listed(names.first(known), asset.name);
}

bool is_seen_through(const Map& map, TextureId texture) {
    return std::ranges::any_of(map.grid.tiles(), [texture](const Tile& tile) {
        return tile.see_through && std::ranges::count(tile.storeys, Surface(texture)) > 0;
    });
}

void restrict_textures(Map& map, std::size_t known) {
    const auto lacks = [known](const Asset& asset) {
        return is_lacking(asset, built_in_textures, known);
    };
    const auto lacks_picture = [&](const Sprite& sprite) {
        return lacks(map.textures[static_cast<std::size_t>(sprite.texture)].image);
    };
    std::erase_if(map.sprites,
                  [&](const Sprite& sprite) { return !sprite.solid && lacks_picture(sprite); });
    constexpr auto barrel = static_cast<TextureId>(std::ranges::find(built_in_textures, "barrel") -
                                                   built_in_textures.begin());
    for (Sprite& sprite : map.sprites) {
        sprite.texture = lacks_picture(sprite) ? barrel : sprite.texture;
    }

    for (std::size_t id = 0; id < map.textures.size(); ++id) {
        Texture& texture = map.textures[id];
        if (lacks(texture.image)) {
            texture.image.name =
                is_seen_through(map, static_cast<TextureId>(id)) ? "fence" : "grey-stone";
        }
        for (std::optional<Asset>* mask : {&texture.specular, &texture.glow}) {
            if (*mask && lacks(**mask)) {
                mask->reset();
            }
        }
    }
}

void restrict_sky(Sky& sky, std::size_t known) {
    const auto lacks = [known](const Asset& asset) {
        return is_lacking(asset, built_in_skies, known);
    };
    const auto* panorama = std::get_if<PanoramaSky>(&sky);
    const auto* sides = std::get_if<SidesSky>(&sky);
    if ((panorama != nullptr && lacks(panorama->image)) ||
        (sides != nullptr && std::ranges::any_of(sides->images, lacks))) {
        sky = GradientSky{};
    }
}

} // namespace

Map restricted_to(Map map, const Vocabulary& vocabulary) {
    restrict_textures(map, vocabulary.textures);
    restrict_sky(map.sky, vocabulary.skies);
    std::erase_if(map.meshes, [&](const Mesh& mesh) {
        return is_lacking(mesh.model, built_in_models, vocabulary.models);
    });
    std::erase_if(map.pickups, [&](const Pickup& pickup) {
        return !within_items(pickup.kind, vocabulary.items);
    });
    for (Pickup& pickup : map.pickups) {
        pickup.kind = within_items(pickup.kind, vocabulary.items).value_or(pickup.kind);
    }
    return map;
}

} // namespace raywire
