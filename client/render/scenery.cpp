#include "client/render/scenery.hpp"

#include "client/render/ambient_occlusion.hpp"
#include "client/render/blob_shadows.hpp"
#include "common/world/built_in_assets.hpp"
#include "common/world/chunk.hpp"
#include "shaders/common/shared.h"

#include <set>

namespace raywire {
namespace {

/// Those that share a cell with a burning sprite.
std::vector<bool> flames_among_lights(const Map& map) {
    std::set<TextureId> burning;
    for (std::size_t id = 0; id < map.textures.size(); ++id) {
        const Asset& image = map.textures[id].image;
        if (image.origin == Asset::Origin::built_in && is_listed(burning_textures, image.name)) {
            burning.insert(static_cast<TextureId>(id));
        }
    }
    std::set<Cell, decltype(&comes_before)> fires(&comes_before);
    for (const Sprite& sprite : map.sprites) {
        if (burning.contains(sprite.texture)) {
            fires.insert(Cell(sprite.position));
        }
    }
    std::vector<bool> flames;
    flames.reserve(map.lights.size());
    for (const Light& light : map.lights) {
        flames.push_back(fires.contains(Cell(light.position)));
    }
    return flames;
}

} // namespace

static_assert(chunk_side % PATTERN_PERIOD == 0 && chunk_side % SNOW_BOX_SIDE == 0);

Scenery::Scenery(const Map& map, const SceneryKit& kit)
    : cells(map, kit.jamb),
      ambient_occlusion(map.lit() ? bake_ambient_occlusion(map.grid) : std::vector<std::uint8_t>()),
      sprites(map.sprites), lights(map.lights), flames(flames_among_lights(map)),
      meshes(place_meshes(map.meshes, kit.models)),
      shadows(blob_shadows(map, kit.opaque_bounds, kit.models)), see_through_walls(map.grid) {}

} // namespace raywire
