#include "common/endless/quarter.hpp"

#include <algorithm>

#include "common/rules/pickup_cycle.hpp"

namespace raywire::city {
namespace {

glm::vec2 off_the_border(glm::vec2 place, float margin) {
    const glm::vec2 corner(Cell(place) & -chunk_side);
    return glm::clamp(place, corner + margin, corner + (chunk_side - margin));
}

} // namespace

Quarter::Quarter(ChunkKey kept, std::uint64_t seed) : random(seed), chunk_{.key = kept} {}

void Quarter::fill(Area area, TileId tile) {
    area.for_each([&](Cell cell) { set(cell, tile); });
}

void Quarter::put(SpriteId sprite, glm::vec2 place) {
    const auto prototype = static_cast<std::uint16_t>(sprite);
    if (!kit().palette.sprites[prototype].solid || kept().inset(1).contains(place)) {
        add(chunk_.sprites, prototype, {place, 0}, steps[0]);
    }
}

void Quarter::put(LightId light, glm::vec2 place, float z) {
    add(chunk_.lights, static_cast<std::uint16_t>(light), {place, z}, steps[0]);
}

void Quarter::put(MeshId mesh, glm::vec2 place, Cell facing, float z) {
    add(chunk_.meshes, static_cast<std::uint16_t>(mesh), {place, z}, facing);
}

void Quarter::put_solid(MeshId mesh, Area area, const Ground& ground, Cell facing) {
    fill(area, ground.blocked);
    put(mesh, middle_of(area), facing);
}

void Quarter::put_lamp(glm::vec2 place) {
    lamps_.push_back(off_the_border(place, 0.625F));
}

void Quarter::put_bench(Cell cell, Cell facing) {
    const glm::vec2 place = off_the_border(centre(cell), 1);
    put(kit().bench, place, facing);
    for (const float along : {-0.25F, 0.0F, 0.25F}) {
        add(chunk_.sprites, static_cast<std::uint16_t>(kit().bench_collider),
            {place + along * glm::vec2(facing.y, facing.x), 0}, steps[0]);
    }
}

void Quarter::put_tree(Cell cell) {
    put(one_of(random, kit().trees), centre(cell));
}

void Quarter::put_pickup(Cell cell) {
    const PickupKind kind = pickup_in_turn(random.below(pickup_cycle_length));
    if (kept().contains(cell)) {
        chunk_.pickups.push_back({centre(cell - kept().low), kind});
    }
}

Chunk Quarter::finish() && {
    for (const glm::vec2 place : lamps_) {
        if (!is_beside_door(Cell(place))) {
            put(kit().lamp, place);
            put(kit().lamp_light, place);
            add(chunk_.sprites, static_cast<std::uint16_t>(kit().lamp_collider), {place, 0},
                steps[0]);
        }
    }
    kept().for_each([this](Cell cell) { chunk_.cells[Chunk::index_of(cell)] = at(cell); });
    return std::move(chunk_);
}

bool Quarter::is_beside_door(Cell cell) const {
    return std::ranges::any_of(steps, [&](Cell step) {
        const auto tile = static_cast<std::size_t>(at(glm::clamp(cell + step, 0, side - 1)));
        return kit().palette.grid.tiles()[tile].kind == TileKind::door;
    });
}

Area Quarter::kept() const {
    const Cell low = chunk_.key.corner() & (side - 1);
    return {low, low + chunk_side};
}

void Quarter::add(std::vector<Prop>& props, std::uint16_t prototype, glm::vec3 place, Cell facing) {
    // What stands on the quarter's far edge, such as an awning, belongs to the last cell.
    const glm::ivec3 fine =
        glm::min(glm::ivec3(place * float{Prop::steps_per_cell}), side * Prop::steps_per_cell - 1);
    if (kept().contains(Cell(fine) / Prop::steps_per_cell) && props.size() < Chunk::most_props) {
        props.push_back({prototype, static_cast<std::uint8_t>(fine.x),
                         static_cast<std::uint8_t>(fine.y), static_cast<std::uint8_t>(fine.z),
                         static_cast<std::uint8_t>(degrees_of(facing) * 256 / 360)});
    }
}

} // namespace raywire::city
