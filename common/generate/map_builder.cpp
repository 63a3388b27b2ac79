#include "common/generate/map_builder.hpp"

#include "common/generate/generate.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/standard_tiles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

namespace raywire {
namespace {

template <typename Item>
std::size_t find_or_add(std::vector<Item>& list, const Item& item) {
    const auto index = static_cast<std::size_t>(std::ranges::find(list, item) - list.begin());
    if (index == list.size()) {
        list.push_back(item);
    }
    return index;
}

template <typename Item>
void thin_out(std::vector<Item>& list, std::size_t limit) {
    if (list.size() > limit) {
        for (std::size_t index = 0; index < limit; ++index) {
            list[index] = list[index * list.size() / limit];
        }
        list.resize(limit);
    }
}

} // namespace

float degrees_of(Cell step) {
    return 90 * static_cast<float>(std::ranges::find(steps, step) - steps.begin());
}

MapBuilder::MapBuilder(int size, std::string_view floor, std::string_view ceiling)
    : size_(size), map_{.textures = numbered_textures()},
      tiles_(standard_tiles(open_tile(floor, ceiling))) {
    if (size < min_generated_size || size > map_limits::side) {
        throw std::runtime_error(fmt::format("a generated map's size is from {} to {}, not {}",
                                             min_generated_size, map_limits::side, size));
    }
    cells_.resize(size * size);
}

TextureId MapBuilder::texture(std::string_view name) {
    return static_cast<TextureId>(
        find_or_add(map_.textures, {{Asset::Origin::built_in, std::string(name)}}));
}

TileId MapBuilder::tile(const Tile& tile) {
    return static_cast<TileId>(find_or_add(tiles_, tile));
}

Tile MapBuilder::open_tile(std::string_view floor, std::string_view ceiling) {
    return {.floor = texture(floor),
            .ceiling = ceiling == "sky" ? std::nullopt : std::optional<Surface>(texture(ceiling))};
}

TileId MapBuilder::ground(std::string_view floor, std::string_view ceiling) {
    return tile(open_tile(floor, ceiling));
}

Tile MapBuilder::room(std::string_view floor, std::string_view ceiling, std::string_view lining) {
    Tile room = open_tile(floor, ceiling);
    room.lining = texture(lining);
    return room;
}

Tile MapBuilder::wall(const std::vector<std::string_view>& storeys, float height) {
    Tile wall = tiles_[0];
    wall.kind = TileKind::wall;
    for (const std::string_view name : storeys) {
        wall.storeys.emplace_back(texture(name));
    }
    wall.height = height > 0 ? height : static_cast<float>(storeys.size());
    return wall;
}

void MapBuilder::fill(Area area, TileId tile) {
    area.for_each([&](Cell cell) { set(cell, tile); });
}

bool MapBuilder::is_open(Cell cell) const {
    return whole().contains(cell) &&
           tiles_[static_cast<std::size_t>(cells_[cell.x * size_ + cell.y])].kind == TileKind::open;
}

void MapBuilder::add_spawn(Cell cell, Cell facing) {
    map_.spawns.push_back({centre(cell), degrees_of(facing)});
}

void MapBuilder::add_pickup(Cell cell, PickupKind kind) {
    map_.pickups.push_back({centre(cell), kind});
}

void MapBuilder::add_sprite(Cell cell, std::string_view name, bool solid) {
    map_.sprites.push_back({.position = centre(cell), .texture = texture(name), .solid = solid});
}

Map MapBuilder::finish() && {
    thin_out(map_.spawns, map_limits::spawns);
    thin_out(map_.pickups, map_limits::pickups);
    const Spawn& first = map_.spawns.at(0);
    const Cell facing = steps.at(static_cast<std::size_t>(first.degrees / 90));
    map_.initial = {first.position, facing, glm::vec2(facing.y, -facing.x) * (2.0F / 3)};
    map_.grid = Grid({size_, size_}, std::move(cells_), std::move(tiles_));
    return std::move(map_);
}

} // namespace raywire
