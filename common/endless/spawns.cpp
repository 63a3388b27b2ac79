#include "common/endless/spawns.hpp"

#include "common/endless/quarter.hpp"
#include "common/rules/pickup_cycle.hpp"

#include <bitset>

namespace raywire::city {
namespace {

constexpr Area whole_chunk{{0, 0}, {chunk_side, chunk_side}};

bool is_street(const Chunk& chunk, Cell cell) {
    const Tile& tile =
        kit().palette.grid.tiles()[static_cast<std::size_t>(chunk.cells[Chunk::index_of(cell)])];
    return whole_chunk.contains(cell) && tile.kind == TileKind::open && !tile.ceiling;
}

Cell most_open_way(const Chunk& chunk, Cell from) {
    return std::ranges::max(steps, {}, [&](Cell step) {
        int count = 1;
        while (is_street(chunk, from + count * step)) {
            ++count;
        }
        return count;
    });
}

/// The cells that a model, a sprite or a pickup stands in.
auto cells_taken(const Chunk& chunk) {
    std::bitset<std::size_t{chunk_side} * chunk_side> taken;
    for (const std::vector<Prop>* props : {&chunk.sprites, &chunk.meshes}) {
        for (const Prop prop : *props) {
            taken.set(Chunk::index_of(Cell(prop.offset())));
        }
    }
    for (const Pickup& pickup : chunk.pickups) {
        taken.set(Chunk::index_of(pickup.position));
    }
    return taken;
}

} // namespace

void scatter_spawns(Chunk& chunk, Random& random) {
    constexpr int square = 8;
    const auto taken = cells_taken(chunk);
    Area{{0, 0}, Cell(chunk_side / square)}.for_each([&](Cell index) {
        // An odd stride visits every cell of the square, in no row.
        const int first = random.below(square * square);
        for (int tries = 0; tries < square * square; ++tries) {
            const int place = (first + 27 * tries) % (square * square);
            const Cell cell = index * square + Cell(place / square, place % square);
            const auto is_free = [&](Cell step) {
                return is_street(chunk, cell + step) && !taken[Chunk::index_of(cell + step)];
            };
            if (is_free({0, 0}) && std::ranges::all_of(steps, is_free)) {
                chunk.spawns.push_back({centre(cell), degrees_of(most_open_way(chunk, cell))});
                return;
            }
        }
    });
    if (const std::size_t half = chunk.spawns.size() / 2; half > 0) {
        const auto lay_beside = [&](std::size_t spawn, PickupKind kind) {
            chunk.pickups.push_back({chunk.spawns[spawn].position + glm::vec2(steps[0]), kind});
        };
        const std::size_t turn = random.below(pickup_cycle_length * weapon_pickups);
        lay_beside(random.below(half), weapon_in_turn(turn));
        lay_beside(half + random.below(half), pickup_in_turn(turn / weapon_pickups));
    }
}

} // namespace raywire::city
