#include "common/net/first_dialect.hpp"

#include "common/media/image.hpp"
#include "common/media/materials.hpp"
#include "common/net/features.hpp"
#include "common/text/file_names.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/vocabulary.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

#include <algorithm>

namespace raywire {
namespace {

/// A palette has every colour of 4 bits a channel.
constexpr int palette_side = 64;

Image colour_palette() {
    Image palette = Image::filled(palette_side, palette_side);
    for (std::size_t index = 0; index < palette.pixels.size(); ++index) {
        const auto channel = [index](int shift) {
            return static_cast<std::uint8_t>((index >> shift & 15) * 17);
        };
        palette.pixels[index] = {channel(8), channel(4), channel(0)};
    }
    return palette;
}

glm::vec2 place_in_palette(glm::vec3 colour) {
    const glm::ivec3 steps(glm::round(colour * 15.0F));
    const int index = steps.r << 8 | steps.g << 4 | steps.b;
    const Cell texel(index % palette_side, palette_side - 1 - index / palette_side);
    return (glm::vec2(texel) + 0.5F) / float{palette_side};
}

glm::vec3 colour_at(const Image& image, glm::vec2 uv) {
    const Cell size(image.width, image.height);
    const Cell texel = glm::min(Cell(glm::fract(uv) * glm::vec2(size)), size - 1);
    const Rgba pixel = image.at(texel.x, size.y - 1 - texel.y);
    return glm::vec3(pixel.r, pixel.g, pixel.b) / 255.0F;
}

/// Version 1.0.0 reads UTF-8 alone, with no continued line and no comment after a face.
bool is_plain_obj(std::span<const std::uint8_t> file) {
    for (std::size_t at = 0; at < file.size(); ++at) {
        if (file[at] == 0 || file[at] == '\\' ||
            (file[at] == '#' && at > 0 && file[at - 1] != '\n')) {
            return false;
        }
    }
    return true;
}

class Translator {
public:
    explicit Translator(const MapBundle& bundle) : files_(bundle.files), result_{bundle.map} {}

    FirstDialect translate() {
        Map& map = result_.map;
        for (Texture& texture : map.textures) {
            texture.image = image(texture.image);
            for (std::optional<Asset>* mask : {&texture.specular, &texture.glow}) {
                *mask = *mask ? std::optional(image(**mask)) : std::nullopt;
            }
        }
        if (auto* panorama = std::get_if<PanoramaSky>(&map.sky)) {
            panorama->image = image(panorama->image, 2048);
        } else if (auto* sides = std::get_if<SidesSky>(&map.sky)) {
            for (Asset& side : sides->images) {
                side = image(side);
            }
        }
        for (Mesh& mesh : map.meshes) {
            if (mesh.model.origin == Asset::Origin::file) {
                const StandIn& stand_in = model(mesh.model.name, mesh.materials);
                mesh.model = stand_in.model;
                mesh.surface = stand_in.surface.value_or(mesh.surface);
                mesh.materials = false;
            }
        }
        map = restricted_to(std::move(map), first_vocabulary);
        return std::move(result_);
    }

private:
    struct StandIn {
        Asset model;
        std::optional<Surface> surface;
    };

    const std::vector<std::uint8_t>* find(const std::string& name) const {
        const auto found = files_.find(name);
        return found != files_.end() ? &found->second : nullptr;
    }

    bool take_room(std::size_t bytes) {
        const bool fits = result_.kept.size() + result_.stand_ins.size() < map_limits::files &&
                          bytes <= map_limits::bytes_each &&
                          bytes_ + bytes <= map_limits::bytes_in_all;
        bytes_ += fits ? bytes : 0;
        return fits;
    }

    /// What does not fit becomes a built-in name that nobody has, which `restricted_to` replaces.
    Asset keep(const std::string& name) {
        if (std::ranges::count(result_.kept, name) == 0) {
            if (!take_room(files_.at(name).size())) {
                return {};
            }
            result_.kept.push_back(name);
        }
        return {Asset::Origin::file, name};
    }

    Asset add(std::vector<std::uint8_t> contents, std::string_view extension) {
        if (!take_room(contents.size())) {
            return {};
        }
        std::string name;
        while (name.empty() || files_.contains(name)) {
            name = fmt::format("stand-in-{}{}", ++names_made_, extension);
        }
        result_.stand_ins[name] = std::move(contents);
        return {Asset::Origin::file, name};
    }

    Asset image(const Asset& asset, int max_side = 1024) {
        const auto* file = asset.origin == Asset::Origin::file ? find(asset.name) : nullptr;
        if (file == nullptr) {
            return asset;
        }
        const auto [known, is_new] = images_.try_emplace(asset.name);
        if (is_new && !has_extension(asset.name, ".tga") && is_upright_png_or_jpeg(*file)) {
            known->second = keep(asset.name);
        } else if (is_new) {
            const Image picture = no_larger_than(decode_image(*file), max_side);
            known->second = is_jpeg(*file) ? add(encode_jpeg(picture), ".jpg")
                                           : add(encode_png(picture), ".png");
        }
        return known->second;
    }

    std::optional<Surface> surface_with(const Asset& picture) {
        std::vector<Texture>& textures = result_.map.textures;
        const auto id = static_cast<std::size_t>(std::ranges::find(textures, Texture{picture}) -
                                                 textures.begin());
        if (id == map_limits::textures) {
            return std::nullopt;
        }
        if (id == textures.size()) {
            textures.push_back({picture});
        }
        return static_cast<TextureId>(id);
    }

    const StandIn& model(const std::string& name, bool with_materials) {
        const auto [known, is_new] = models_.try_emplace({name, with_materials});
        if (is_new) {
            known->second = stand_in_for(name, with_materials);
        }
        return known->second;
    }

    StandIn stand_in_for(const std::string& name, bool with_materials) {
        const std::vector<std::uint8_t>& file = files_.at(name);
        Model model = decode_model(file);
        if (with_materials) {
            load_materials(model, name, [this](const std::string& other) { return find(other); });
        }
        if (!with_materials || !model.is_painted()) {
            return {is_plain_obj(file) ? keep(name) : add(encode_obj(model), ".obj")};
        }
        const std::string& texture = model.materials.front().texture;
        if (!texture.empty() &&
            std::ranges::count(model.materials, texture, &ModelMaterial::texture) ==
                std::ssize(model.materials)) {
            return {add(encode_obj(model), ".obj"),
                    surface_with(image({Asset::Origin::file, texture}))};
        }
        for (std::size_t first = 0; first < model.vertices.size(); first += 3) {
            const glm::vec2 uv = place_in_palette(mean_colour(model, first));
            for (ModelVertex& vertex : std::span(model.vertices).subspan(first, 3)) {
                vertex.uv = uv;
            }
        }
        if (!palette_) {
            palette_ = add(encode_png(colour_palette()), ".png");
        }
        const Asset palette = *palette_;
        return {add(encode_obj(model), ".obj"), surface_with(palette)};
    }

    /// Of the triangle that starts at the vertex `first`.
    glm::vec3 mean_colour(const Model& model, std::size_t first) {
        glm::vec3 colour{};
        glm::vec2 uv{};
        for (std::size_t vertex = first; vertex < first + 3; ++vertex) {
            colour += model.colour_of(vertex).value_or(glm::vec3(1)) / 3.0F;
            uv += model.vertices[vertex].uv / 3.0F;
        }
        const std::string& texture = model.material_of(first).texture;
        if (texture.empty()) {
            return glm::min(colour, 1.0F);
        }
        const auto [thumbnail, is_new] = thumbnails_.try_emplace(texture);
        if (is_new) {
            thumbnail->second = no_larger_than(decode_image(files_.at(texture)), 16);
        }
        return colour_at(thumbnail->second, uv);
    }

    const MapFiles& files_;
    FirstDialect result_;
    std::size_t bytes_ = 0;
    int names_made_ = 0;
    std::map<std::string, Asset> images_;
    std::map<std::pair<std::string, bool>, StandIn> models_;
    std::map<std::string, Image> thumbnails_;
    std::optional<Asset> palette_;
};

} // namespace

FirstDialect in_first_dialect(const MapBundle& bundle) {
    return Translator(bundle).translate();
}

} // namespace raywire
