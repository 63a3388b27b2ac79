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

void shrink_away(Sprite& sprite) {
    sprite.u_div = sprite.v_div = 10'000;
}

void shrink_away(Mesh& mesh) {
    mesh.model.name = built_in_models.front();
    mesh.scale = glm::vec3(1e-3F);
}

/// Chunks name a prototype by its place in the list, so there it stays, too small to be seen.
template <typename Fixture, typename Predicate>
void leave_out(std::vector<Fixture>& list, const Map& map, Predicate lacks_art) {
    if (!map.endless) {
        std::erase_if(list, lacks_art);
    }
    for (Fixture& fixture : list) {
        if (lacks_art(fixture)) {
            shrink_away(fixture);
        }
    }
}

void restrict_textures(Map& map, std::size_t known) {
    const auto lacks = [known](const Asset& asset) {
        return is_lacking(asset, built_in_textures, known);
    };
    const auto lacks_picture = [&](const Sprite& sprite) {
        return lacks(map.textures[static_cast<std::size_t>(sprite.texture)].image);
    };
    leave_out(map.sprites, map,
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
    leave_out(map.meshes, map, [&](const Mesh& mesh) {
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
