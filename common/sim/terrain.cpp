#include "common/sim/terrain.hpp"

#include "common/rules/rules.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr float player_height = 0.9F;
constexpr float gun_height = 0.5F;

std::uint32_t key_of(Cell cell) {
    return static_cast<std::uint32_t>(cell.x) << 16 | static_cast<std::uint16_t>(cell.y);
}

Fixed radius_of(const Sprite& sprite) {
    const float radius = std::clamp(0.25F / std::abs(sprite.u_div), 0.0625F, 0.5F);
    return Point::from_cells({radius, 0}).x;
}

} // namespace

Terrain::Terrain(const Map& map) : grid_(&map.grid) {
    for (const Tile& tile : map.grid.tiles()) {
        std::uint8_t blocked = bit(Blocks::bodies);
        if (!tile.see_through && tile.height >= std::max(map.eye_height, player_height)) {
            blocked |= bit(Blocks::sight);
        }
        if (!tile.see_through && tile.height >= gun_height) {
            blocked |= bit(Blocks::shots);
        }
        traits_.push_back({.wall = tile.kind == TileKind::wall ? blocked : std::uint8_t{0},
                           .door = tile.kind == TileKind::door ? blocked : std::uint8_t{0}});
    }

    for (const Sprite& sprite : map.sprites) {
        if (!sprite.solid || !map.grid.contains(Cell(sprite.position))) {
            continue;
        }
        const Point centre = Point::from_cells(sprite.position);
        const Fixed radius = radius_of(sprite);
        const Fixed reach = radius + player_radius + longest_step;
        const Cell first = (centre - Point{reach, reach}).cell();
        const Cell last = (centre + Point{reach, reach}).cell();
        for (int x = first.x; x <= last.x; ++x) {
            for (int y = first.y; y <= last.y; ++y) {
                solid_sprites_.push_back({key_of({x, y}), centre, radius});
            }
        }
    }
    std::ranges::stable_sort(solid_sprites_, {}, &SolidSprite::cell_key);
}

std::span<const Terrain::SolidSprite> Terrain::solid_sprites_near(Cell cell) const {
    const auto [first, last] = std::equal_range(
        solid_sprites_.begin(), solid_sprites_.end(), SolidSprite{.cell_key = key_of(cell)},
        [](const SolidSprite& a, const SolidSprite& b) { return a.cell_key < b.cell_key; });
    return {first, last};
}

bool Terrain::is_walkable(Cell cell) const {
    const auto overlaps = [cell](const SolidSprite& solid) {
        return within(Point::centre_of(cell), solid.centre, solid.radius + player_radius);
    };
    return !is_wall(cell) && std::ranges::none_of(solid_sprites_near(cell), overlaps);
}

Point Terrain::settled(Point position) const {
    const Point margin{player_radius, player_radius};
    const Cell first = (position - margin).cell();
    const Cell last = (position + margin).cell();
    if (!is_wall(first) && !is_wall(last) && !is_wall({first.x, last.y}) &&
        !is_wall({last.x, first.y})) {
        return position;
    }
    const Point low = Point::corner_of(position.cell()) + margin;
    const Point high = Point::corner_of(position.cell() + 1) - margin;
    return {std::clamp(position.x, low.x, high.x), std::clamp(position.y, low.y, high.y)};
}

} // namespace raywire
