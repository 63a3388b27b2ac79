// A map's meshes and see-through walls, arranged as shaders/meshcast.comp takes them.
#pragma once

#include "client/render/indirect_commands.hpp"
#include "platform/maps/map_art.hpp"

#include <glm/vec4.hpp>

#include <array>

namespace raywire {

struct alignas(16) Cylinder {
    glm::vec3 top{}; ///< The middle of its upper end.
    float radius = 0;
};

struct Placing {
    std::array<glm::vec4, 3> rows{}; ///< Of the matrix from the model's axes to the world's.
    Cylinder bounds;
    std::uint32_t model = 0;
    std::uint32_t surface = 0;
    float panel_height = 0; ///< 0 unless it is a face of a see-through wall.
    float height = 0;
};
static_assert(sizeof(Placing) == 80 && offsetof(Placing, model) == 64);

/// Placings that stand close together, so that one test can dismiss them all.
struct PlacingGroup {
    Cylinder bounds;
    int first = 0;
    int end = 0;
};
static_assert(sizeof(PlacingGroup) == 32 && offsetof(PlacingGroup, first) == 16);

struct MeshLayout {
    std::vector<ModelVertex> vertices; ///< Of all the models.
    std::vector<std::uint32_t> indices;
    std::vector<DrawCommand> draws; ///< One a model, with room for every placing of it.
    std::vector<Placing> placings;
    std::vector<PlacingGroup> groups;
};

MeshLayout lay_out_meshes(const Map& map, const MapArt& art);

} // namespace raywire
