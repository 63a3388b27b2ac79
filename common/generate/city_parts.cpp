#include "common/generate/city_parts.hpp"

#include "common/world/built_in_assets.hpp"
#include "common/world/mesh_colliders.hpp"

namespace raywire {

std::vector<int> random_parts(Random& random, int length, int count, int shortest) {
    std::vector<int> parts(count, shortest);
    for (int spare = length - count * shortest; spare > 0; --spare) {
        ++parts[random.from_to(0, count - 1)];
    }
    return parts;
}

void add_model(MapBuilder& builder, std::string_view name, glm::vec2 position, Cell facing) {
    builder.map().meshes.push_back({.model = {Asset::Origin::built_in, std::string(name)},
                                    .surface = builder.texture(texture_of_model(name)),
                                    .position = {position, 0},
                                    .rotation_degrees = {0, 0, degrees_of(facing)}});
    Mesh& mesh = builder.map().meshes.back();
    mesh.solid = has_collider(mesh.model) && builder.is_open(Cell(position));
}

void add_solid_model(MapBuilder& builder, std::string_view name, Area area, Cell facing,
                     const Tile& plinth) {
    builder.fill(area, builder.tile(plinth));
    add_model(builder, name, glm::vec2(area.low + area.high) / 2.0F, facing);
    builder.map().meshes.back().position.z = plinth.height;
}

void add_tree(MapBuilder& builder, Random& random, Cell cell) {
    const float size = random.chance(0.5F) ? 2 : 2.5F;
    builder.map().sprites.push_back({.position = centre(cell),
                                     .texture = builder.texture("tree"),
                                     .u_div = 1 / size,
                                     .v_div = 1 / size,
                                     .v_move = 500 * (size - 1),
                                     .solid = true});
}

void add_lamp(MapBuilder& builder, glm::vec2 position) {
    add_model(builder, "street-lamp", position, {1, 0});
    builder.map().lights.push_back({.position = {position, 1.45F},
                                    .colour = {1, 0.78F, 0.5F},
                                    .radius = 7,
                                    .night_only = true});
}

} // namespace raywire
