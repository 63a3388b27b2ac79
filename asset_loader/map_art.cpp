#include "asset_loader/map_art.hpp"

#include "asset_loader/art_budget.hpp"
#include "common/media/materials.hpp"
#include "common/world/built_in_assets.hpp"
#include "common/world/map_limits.hpp"
#include "platform/files.hpp"
#include "platform/folders.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <stdexcept>
#include <tuple>

namespace raywire {
namespace fs = std::filesystem;
namespace {

/// One folder of assets/.
struct AssetFolder {
    std::string_view folder;
    std::span<const std::string_view> names;
    std::string_view extension;

    fs::path path(const std::string& name, std::string_view mask = "") const {
        if (!is_listed(names, name)) {
            throw std::runtime_error("it is not among the built-in art");
        }
        return data_folder() / "assets" / folder / fmt::format("{}{}{}", name, mask, extension);
    }
};

constexpr AssetFolder textures{"textures", built_in_textures, ".png"};
constexpr AssetFolder skies{"skies", built_in_skies, ".png"};
constexpr AssetFolder models{"models", built_in_models, ".obj"};

class Decoder {
public:
    Decoder(const MapBundle& bundle, std::stop_token stop)
        : bundle_(bundle), stop_(std::move(stop)) {}

    Image image(const Asset& asset, const AssetFolder& folder, int max_side,
                Black black = Black::opaque) {
        // Many textures may share one large file.
        const auto [kept, is_new] = images_.try_emplace({asset.name, max_side, black});
        if (is_new) {
            kept->second = decoded(asset, folder, [&](std::span<const std::uint8_t> bytes) {
                Image whole = decode_image(bytes, black);
                spend_once(asset, whole);
                return no_larger_than(whole, max_side);
            });
        }
        return kept->second;
    }

    TextureArt texture(const Texture& texture, Black black) {
        TextureArt art{image(texture.image, textures, max_texture_side, black),
                       mask(texture, texture.specular, ".specular"),
                       mask(texture, texture.glow, ".glow")};
        if (const auto strip = mask(texture, std::nullopt, ".frames")) {
            const auto glows = texture.glow ? std::nullopt : mask(texture, {}, ".frames.glow");
            const int side = strip->height;
            for (int left = 0; left + side <= strip->width; left += side) {
                art.frames.push_back({cropped(*strip, left, 0, side, side),
                                      glows ? cropped(*glows, left, 0, side, side) : art.glow});
            }
        }
        return art;
    }

    Model model(const Asset& asset) {
        return decoded(asset, models, [&](std::span<const std::uint8_t> bytes) {
            Model model = decode_model(bytes);
            spend_once(asset, model);
            return model;
        });
    }

    Model painted_model(const Asset& asset) {
        Model painted = model(asset);
        load_materials(painted, asset.name, [this](const std::string& name) {
            const auto file = bundle_.files.find(name);
            return file != bundle_.files.end() ? &file->second : nullptr;
        });
        return painted;
    }

private:
    /// The mask that `texture` names, or else the one that its built-in image comes with.
    std::optional<Image> mask(const Texture& texture, const std::optional<Asset>& named,
                              std::string_view suffix) {
        if (named) {
            return image(*named, textures, max_texture_side);
        }
        if (texture.image.origin == Asset::Origin::built_in) {
            if (const fs::path path = textures.path(texture.image.name, suffix); fs::exists(path)) {
                return decode_image(read_file(path, map_limits::bytes_each));
            }
        }
        return std::nullopt;
    }

    template <typename Decode>
    std::invoke_result_t<Decode, std::span<const std::uint8_t>>
    decoded(const Asset& asset, const AssetFolder& folder, Decode decode) const {
        if (stop_.stop_requested()) {
            throw std::runtime_error("loading the map's art was cancelled");
        }
        try {
            if (asset.origin == Asset::Origin::built_in) {
                return decode(read_file(folder.path(asset.name), map_limits::bytes_each));
            }
            const auto file = bundle_.files.find(asset.name);
            if (file == bundle_.files.end()) {
                throw std::runtime_error("it did not come with the map");
            }
            return decode(file->second);
        } catch (const std::runtime_error& error) {
            throw std::runtime_error(fmt::format("the map's art {}: {}", asset.name, error.what()));
        }
    }

    template <typename Art>
    void spend_once(const Asset& asset, const Art& art) {
        if (asset.origin == Asset::Origin::file && counted_.insert(asset.name).second) {
            budget_.spend(art);
        }
    }

    const MapBundle& bundle_;
    std::stop_token stop_;
    std::map<std::tuple<std::string, int, Black>, Image> images_;
    std::set<std::string> counted_;
    ArtBudget budget_;
};

/// The alpha-tested textures: those of sprites and of see-through walls.
std::set<TextureId> cut_outs(const Map& map) {
    std::set<TextureId> ids;
    for (const Sprite& sprite : map.sprites) {
        ids.insert(sprite.texture);
    }
    for (const Tile& tile : map.grid.tiles()) {
        for (const Surface& storey : tile.storeys) {
            if (tile.see_through && std::holds_alternative<TextureId>(storey)) {
                ids.insert(std::get<TextureId>(storey));
            }
        }
    }
    return ids;
}

/// A sprite is alpha-tested, and a faint one would vanish.
void make_sprites_solid(const Map& map, MapArt& art) {
    std::set<TextureId> seen;
    for (const Sprite& sprite : map.sprites) {
        const auto id = static_cast<std::size_t>(sprite.texture);
        Image& image = art.textures[id].image;
        if (seen.insert(sprite.texture).second &&
            map.textures[id].image.origin == Asset::Origin::file && is_faint(image)) {
            image = made_solid(std::move(image));
        }
    }
}

void decode_models(const Map& map, Decoder& decoder, MapArt& art) {
    for (const Mesh& mesh : map.meshes) {
        auto& decoded = mesh.materials ? art.painted_models : art.models;
        if (!decoded.contains(mesh.model.name)) {
            decoded[mesh.model.name] =
                mesh.materials ? decoder.painted_model(mesh.model) : decoder.model(mesh.model);
        }
    }
    for (const auto& [name, model] : art.painted_models) {
        for (const ModelMaterial& material : model.materials) {
            const auto id = static_cast<TextureId>(art.textures.size());
            if (!material.texture.empty() &&
                art.material_textures.emplace(material.texture, id).second) {
                art.textures.push_back(
                    decoder.texture({{Asset::Origin::file, material.texture}}, Black::opaque));
            }
        }
    }
}

} // namespace

MapArt decode_art(const MapBundle& bundle, std::stop_token stop) {
    const Map& map = bundle.map;
    const std::set<TextureId> clear = cut_outs(map);
    Decoder decoder(bundle, std::move(stop));
    MapArt art;
    for (const Texture& texture : map.textures) {
        const auto id = static_cast<TextureId>(art.textures.size());
        art.textures.push_back(
            decoder.texture(texture, clear.contains(id) ? Black::transparent : Black::opaque));
    }
    make_sprites_solid(map, art);
    if (!map.grid.doors().empty()) {
        art.door_frame = decoder.texture({{Asset::Origin::built_in, "door-frame"}}, Black::opaque);
    }
    if (const auto* panorama = std::get_if<PanoramaSky>(&map.sky)) {
        art.sky.push_back(decoder.image(panorama->image, skies, max_sky_side));
    } else if (const auto* sides = std::get_if<SidesSky>(&map.sky)) {
        for (const Asset& side : sides->images) {
            art.sky.push_back(decoder.image(side, skies, max_sky_side));
        }
    }
    decode_models(map, decoder, art);
    return art;
}

} // namespace raywire
