#include "client/render/render_data.hpp"

namespace raywire {
namespace {

MaterialTexels map_materials(const MapArt& art, bool lit) {
    std::vector<MaterialImages> layers;
    const auto add = [&](const TextureArt& texture) {
        const auto if_lit = [lit](const std::optional<Image>& image) {
            return lit && image ? &*image : nullptr;
        };
        layers.push_back({&texture.image, if_lit(texture.specular), if_lit(texture.glow)});
        for (const TextureArt::Frame& frame : texture.frames) {
            layers.back().frames.push_back(
                {&frame.image, if_lit(texture.specular), if_lit(frame.glow)});
        }
    };
    for (const TextureArt& texture : art.textures) {
        add(texture);
    }
    if (art.door_frame) {
        add(*art.door_frame);
    }
    return MaterialTexels(layers);
}

MaterialTexels frame_materials(std::span<const SpriteFrame> frames) {
    std::vector<MaterialImages> layers;
    for (const SpriteFrame& frame : frames) {
        layers.push_back({&frame.image, frame.tint_mask ? &*frame.tint_mask : nullptr});
    }
    return MaterialTexels(layers);
}

Surface jamb_surface(const MapArt& art) {
    return static_cast<TextureId>(art.door_frame ? art.textures.size() : 0);
}

} // namespace

RenderData::RenderData(const Map& map, const MapArt& art,
                       std::span<const SpriteFrame> sprite_frames)
    : materials(map_materials(art, map.lit())), frames(frame_materials(sprite_frames)),
      kit(std::make_shared<SceneryKit>(
          SceneryKit{gather_models(art), jamb_surface(art), materials.opaque_bounds})),
      scenery(map, *kit), sky(art.sky, map.day.has_value()) {}

} // namespace raywire
