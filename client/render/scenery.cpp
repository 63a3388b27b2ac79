#include "client/render/scenery.hpp"

#include "client/render/ambient_occlusion.hpp"
#include "common/world/chunk.hpp"
#include "shaders/common/shared.h"

namespace raywire {

static_assert(chunk_side % PATTERN_PERIOD == 0 && chunk_side % SNOW_BOX_SIDE == 0);

Scenery::Scenery(const Map& map, const SceneryKit& kit)
    : cells(map, kit.jamb),
      ambient_occlusion(map.lit() ? bake_ambient_occlusion(map.grid) : std::vector<std::uint8_t>()),
      sprites(map.sprites), lights(map.lights), meshes(place_meshes(map.meshes, kit.models)),
      see_through_walls(map.grid) {}

} // namespace raywire
