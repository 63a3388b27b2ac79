#include "common/world/chunk_window.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace raywire {
namespace {

constexpr int window_cells = ChunkWindow::side * chunk_side;

void add_props(Map& map, const Chunk& chunk, glm::vec2 corner, const Map& palette) {
    const glm::vec3 base(corner, 0);
    for (const Prop prop : chunk.sprites) {
        Sprite& sprite = map.sprites.emplace_back(palette.sprites[prop.prototype]);
        sprite.position += corner + glm::vec2(prop.offset());
        sprite.v_move += 1000 * prop.offset().z;
    }
    for (const Prop prop : chunk.lights) {
        map.lights.emplace_back(palette.lights[prop.prototype]).position += base + prop.offset();
    }
    for (const Prop prop : chunk.meshes) {
        Mesh& mesh = map.meshes.emplace_back(palette.meshes[prop.prototype]);
        mesh.position += base + prop.offset();
        mesh.rotation_degrees.z += static_cast<float>(prop.turn) * 360 / 256;
    }
    for (const Spawn& spawn : chunk.spawns) {
        map.spawns.emplace_back(spawn).position += corner;
    }
    for (const Pickup& pickup : chunk.pickups) {
        map.pickups.emplace_back(pickup).position += corner;
    }
}

} // namespace

std::span<const Cell, ChunkWindow::count> ChunkWindow::nearest_first() {
    static const auto order = [] {
        std::array<Cell, count> offsets{};
        for (std::size_t i = 0; i < count; ++i) {
            offsets[i] = Cell(i / side, i % side);
        }
        std::ranges::stable_sort(offsets, {}, [](Cell offset) {
            const Cell from_middle = 2 * offset - (side - 1);
            return from_middle.x * from_middle.x + from_middle.y * from_middle.y;
        });
        return offsets;
    }();
    return order;
}

float ChunkWindow::sight_from(glm::vec2 place) const {
    const glm::vec2 to_edge = glm::min(place, float{window_cells} - place);
    float sight = std::max(std::min(to_edge.x, to_edge.y), 0.0F);
    for (const Cell offset : nearest_first()) {
        if (at(offset) == nullptr) {
            const glm::vec2 low(offset * chunk_side);
            sight = std::min(sight,
                             glm::distance(place, glm::clamp(place, low, low + float{chunk_side})));
        }
    }
    return sight;
}

Map assemble(const ChunkWindow& window, const Map& palette) {
    Map map = palette;
    map.endless.reset();
    map.sprites.clear();
    map.lights.clear();
    map.meshes.clear();

    std::vector<TileId> cells(std::size_t{window_cells} * window_cells, TileId{1});
    for (std::size_t i = 0; i < ChunkWindow::count; ++i) {
        if (const SharedChunk& chunk = window.chunks[i]) {
            const Cell corner = Cell(i / ChunkWindow::side, i % ChunkWindow::side) * chunk_side;
            for (int row = 0; row < chunk_side; ++row) {
                std::copy_n(&chunk->cells[Chunk::index_of({row, 0})], chunk_side,
                            &cells[(corner.x + row) * window_cells + corner.y]);
            }
            add_props(map, *chunk, corner, palette);
        }
    }
    map.grid = Grid(Cell(window_cells), std::move(cells), palette.grid.tiles());
    return map;
}

} // namespace raywire
