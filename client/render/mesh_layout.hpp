// A map's meshes and see-through walls, arranged as shaders/meshes/meshcast.comp takes them.
#pragma once

#include "asset_loader/map_art.hpp"
#include "client/render/see_through_walls.hpp"
#include "client/render/visible_list.hpp"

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
    std::uint32_t number = 0; ///< Those of one model are together, in the order of the map.
    std::uint32_t surface = 0;
    float panel_height = 0; ///< 0 unless it is a face of a see-through wall.
    float height = 0;
};
static_assert(sizeof(Placing) == 80 && offsetof(Placing, number) == 64);

/// Placings that stand close together, so that one test can dismiss them all.
struct PlacingGroup {
    Cylinder bounds;
    int first = 0;
    int end = 0;
};
static_assert(sizeof(PlacingGroup) == 32 && offsetof(PlacingGroup, first) == 16);

/// The triangles of all the models, and where the map puts them.
struct MeshModels {
    struct Model {
        std::uint32_t first_index = 0;
        std::uint32_t index_count = 0;
        std::vector<Placing> placings;
    };

    std::vector<ModelVertex> vertices;
    std::vector<std::uint32_t> indices;
    std::vector<Model> models; ///< The last is a see-through wall's panel, with no placings.
};

struct MeshLayout {
    std::vector<DrawCommand> draws; ///< One a model, with every placing of it.
    std::vector<Placing> placings;
    std::vector<PlacingGroup> groups;
};

MeshModels gather_models(const Map& map, const MapArt& art);
MeshLayout lay_out_meshes(std::span<const MeshModels::Model> models,
                          std::span<const WallPanel> panels);

} // namespace raywire
