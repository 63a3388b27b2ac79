#include "common/sim/terrain.hpp"

#include "common/rules/rules.hpp"
#include "common/world/mesh_colliders.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr float player_height = 0.9F;
constexpr float gun_height = 0.5F;

Fixed radius_of(const Sprite& sprite) {
    const float radius = std::clamp(0.25F / std::abs(sprite.u_div), 0.0625F, 0.5F);
    return Point::from_cells({radius, 0}).x;
}

} // namespace

Terrain::Terrain(const Map& map, Barriers barriers)
    : map_(&map), has_barriers_(barriers == Barriers::working) {
    for (const Tile& tile : map.grid.tiles()) {
        int blocked = bit(Blocks::bodies);
        if (!tile.see_through && tile.height >= std::max(map.eye_height, player_height)) {
            blocked |= bit(Blocks::sight);
        }
        if (!tile.see_through && tile.height >= gun_height) {
            blocked |= bit(Blocks::shots);
        }
        of_tile_.push_back(static_cast<Traits>(tile.kind == TileKind::wall   ? blocked
                                               : tile.kind == TileKind::door ? blocked << door_shift
                                                                             : 0));
    }
    if (is_endless()) {
        return;
    }

    size_ = map.grid.size();
    cells_.reserve(size_.x * size_.y);
    for (Cell cell{0, 0}; cell.x < size_.x; ++cell.x) {
        for (cell.y = 0; cell.y < size_.y; ++cell.y) {
            cells_.push_back(of_tile_[static_cast<std::size_t>(map.grid.tile_id(cell))]);
        }
    }
    for (const Door& door : map.grid.doors()) {
        cells_[door.cell.x * size_.y + door.cell.y] |=
            door.passage == Axis::y ? passage_y : Traits{0};
    }
    for (const Cell cell : has_barriers_ ? map.secrets : std::span<const Cell>()) {
        Traits& wall = cells_[cell.x * size_.y + cell.y];
        wall = static_cast<Traits>(wall << door_shift | secret |
                                   (map.secret_passage(cell) == Axis::y ? passage_y : 0));
    }
    const auto add_if_solid = [&](const Sprite& sprite) {
        if (sprite.solid && map.grid.contains(Cell(sprite.position))) {
            add_solid(solid_sprites_, sprite, Point::from_cells(sprite.position));
        }
    };
    std::ranges::for_each(map.sprites, add_if_solid);
    for (const Mesh& mesh : map.meshes) {
        std::ranges::for_each(colliders_of(mesh), add_if_solid);
    }
    std::ranges::stable_sort(solid_sprites_, {}, &SolidSprite::cell_key);
}

void Terrain::add(SharedChunk chunk) {
    const Cell corner = chunk->key.corner();
    Piece& piece = pieces_[key_of(corner)] = {};
    last_key_ = no_key;

    std::ranges::transform(chunk->cells, piece.cells.begin(), [this](TileId tile) {
        return of_tile_[static_cast<std::size_t>(tile)];
    });
    // Only this chunk's walls count as jambs, so that it is the same without its neighbours.
    const auto is_jamb = [&piece](Cell cell) {
        return cell == (cell & (chunk_side - 1)) &&
               (piece.cells[Chunk::index_of(cell)] & bit(Blocks::bodies)) != 0;
    };
    for (std::size_t i = 0; i < piece.cells.size(); ++i) {
        if (piece.cells[i] >> door_shift != 0 &&
            passage_of(Cell(i / chunk_side, i % chunk_side), is_jamb) == Axis::y) {
            piece.cells[i] |= passage_y;
        }
    }
    for (const Prop prop : chunk->sprites) {
        if (const Sprite& sprite = map_->sprites[prop.prototype]; sprite.solid) {
            add_solid(piece.solid_sprites, sprite,
                      Point::corner_of(corner) +
                          Point::from_cells(sprite.position + glm::vec2(prop.offset())));
        }
    }
    std::ranges::stable_sort(piece.solid_sprites, {}, &SolidSprite::cell_key);
    piece.solid_sprites.shrink_to_fit();
    piece.chunk = std::move(chunk);
}

void Terrain::add_solid(std::vector<SolidSprite>& list, const Sprite& sprite, Point centre) {
    const Fixed radius = radius_of(sprite);
    const auto [first, last] = cells_around(centre, radius + player_radius + longest_step);
    for (int x = first.x; x <= last.x; ++x) {
        for (int y = first.y; y <= last.y; ++y) {
            list.push_back({key_of({x, y}), centre, radius});
        }
    }
}

SharedChunk Terrain::chunk(ChunkKey key) const {
    const Piece* piece = piece_at(key.corner());
    return piece != nullptr ? piece->chunk : nullptr;
}

const Terrain::Piece* Terrain::find_piece(std::uint32_t key) const {
    if (pieces_.empty()) {
        return nullptr; // Threads share a finite terrain, so it must not remember anything.
    }
    const auto found = pieces_.find(key);
    last_key_ = key;
    return last_piece_ = found != pieces_.end() ? &found->second : nullptr;
}

DoorId Terrain::door_at(Cell cell) const {
    if (is_secret(cell)) {
        return static_cast<DoorId>(map_->grid.doors().size() + map_->secret_at(cell).value());
    }
    return is_endless() ? DoorId{key_of(cell)} : *map_->grid.door_at(cell);
}

Cell Terrain::cell_of(DoorId door) const {
    const auto number = static_cast<std::uint32_t>(door);
    if (is_endless()) {
        return wrapped(Cell(number >> 16, number & 0xFFFF));
    }
    const std::vector<Door>& doors = map_->grid.doors();
    return number < doors.size() ? doors[number].cell : map_->secrets[number - doors.size()];
}

std::span<const Terrain::SolidSprite> Terrain::solid_sprites_near(Cell cell) const {
    const Piece* piece = is_in_grid(cell) ? nullptr : piece_at(cell);
    const std::vector<SolidSprite>& all = piece != nullptr ? piece->solid_sprites : solid_sprites_;
    const auto [first, last] = std::equal_range(
        all.begin(), all.end(), SolidSprite{.cell_key = key_of(cell)},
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
    const auto [first, last] = cells_around(position, player_radius);
    if (!is_wall(first) && !is_wall(last) && !is_wall({first.x, last.y}) &&
        !is_wall({last.x, first.y})) {
        return position;
    }
    const Point corner = Point::corner_of(position.cell());
    const auto inside = [](Fixed offset) {
        return std::clamp(offset, player_radius, cell_size - player_radius);
    };
    return corner + Point{inside((position - corner).x), inside((position - corner).y)};
}

Level::Level(MapBundle map) : bundle(std::move(map)), terrain(bundle.map) {
    const auto is_locked = [](const Tile& tile) { return tile.lock != Lock::none; };
    if (!terrain.is_endless() &&
        (!bundle.map.secrets.empty() || std::ranges::any_of(bundle.map.grid.tiles(), is_locked))) {
        with_barriers.emplace(bundle.map, Terrain::Barriers::working);
    }
}

} // namespace raywire
