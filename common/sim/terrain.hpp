// What a world's fixed parts do to bodies, sight and shots. A finite map and an endless one answer
// the same questions here.
#pragma once

#include "common/rules/units.hpp"
#include "common/world/bundle.hpp"
#include "common/world/chunk_window.hpp"

#include <memory>
#include <span>
#include <unordered_map>
#include <vector>

namespace raywire {

enum class Blocks : std::uint8_t { bodies = 1, sight = 2, shots = 4 };

/// The first and the last cell within `reach` of `place` on each axis. They are not `wrapped`, so a
/// loop can run from one to the other.
inline std::pair<Cell, Cell> cells_around(Point place, Fixed reach) {
    const Point in_cell = place - Point::corner_of(place.cell());
    return {place.cell() + (in_cell - Point{reach, reach}).cell(),
            place.cell() + (in_cell + Point{reach, reach}).cell()};
}

/// What is outside a finite map, or in a chunk that is missing, is a wall that blocks everything.
class Terrain {
public:
    /// It stops bodies only.
    struct SolidSprite {
        std::uint32_t cell_key = 0;
        Point centre;
        Fixed radius = 0;
    };

    /// Locks and secrets. Outside co-op they are plain doors and walls, as older clients take them.
    enum class Barriers : std::uint8_t { plain, working };

    /// `map` must outlive the terrain. An endless one starts with no chunks, and is for one thread.
    explicit Terrain(const Map& map, Barriers barriers = Barriers::plain);
    Terrain(const Terrain&) = delete;
    Terrain& operator=(const Terrain&) = delete;

    bool is_endless() const { return map_->endless.has_value(); }
    /// Of a finite map. An endless one has none, which is 0 by 0.
    Cell size() const { return size_; }
    bool contains(Cell cell) const { return is_in_grid(cell) || piece_at(cell) != nullptr; }

    bool wall_blocks(Cell cell, Blocks what) const { return (traits(cell) & bit(what)) != 0; }
    /// Whether `cell` has a door that blocks `what` when it is shut.
    bool door_blocks(Cell cell, Blocks what) const {
        return (traits(cell) & bit(what) << door_shift) != 0;
    }
    bool is_wall(Cell cell) const { return wall_blocks(cell, Blocks::bodies); }
    bool is_door(Cell cell) const { return door_blocks(cell, Blocks::bodies); }

    /// A door that passes for a wall, and is as solid as one until it is wide open.
    bool is_secret(Cell cell) const { return (traits(cell) & secret) != 0; }
    Lock lock_at(Cell cell) const {
        return has_barriers_ ? map_->grid.tile(cell).lock : Lock::none;
    }

    bool has_doors() const { return has_barriers_ || !map_->grid.doors().empty(); }
    /// These two are for a cell that `is_door`. In an endless world, a door's id is its cell.
    DoorId door_at(Cell cell) const;
    Axis passage_at(Cell cell) const { return (traits(cell) & passage_y) != 0 ? Axis::y : Axis::x; }
    Cell cell_of(DoorId door) const;

    /// The solid sprites that a body can touch in one step from `cell`.
    std::span<const SolidSprite> solid_sprites_near(Cell cell) const;
    /// Whether a body can stand at the centre of `cell`, clear of walls and solid sprites.
    bool is_walkable(Cell cell) const;
    /// The nearest place in `position`'s own cell where a body touches no wall.
    Point settled(Point position) const;

    /// `chunk` `fits` the map.
    void add(SharedChunk chunk);
    template <typename Predicate>
    void forget_if(Predicate is_done_with) {
        std::erase_if(pieces_,
                      [&](const auto& entry) { return is_done_with(entry.second.chunk->key); });
        last_key_ = no_key;
    }
    /// Null where it is missing.
    SharedChunk chunk(ChunkKey key) const;
    std::size_t chunk_count() const { return pieces_.size(); }

private:
    /// A `Blocks` for a wall, another for a door, the door's passage, and whether it is secret.
    using Traits = std::uint8_t;
    static constexpr int door_shift = 3;
    static constexpr Traits passage_y = 1 << 6;
    static constexpr Traits secret = 1 << 7;
    static constexpr Traits outside = 7;
    static constexpr std::uint32_t no_key = 1;

    /// A chunk, and what is worked out from it.
    struct Piece {
        SharedChunk chunk;
        std::array<Traits, std::size_t{chunk_side} * chunk_side> cells{};
        std::vector<SolidSprite> solid_sprites;
    };

    static constexpr Traits bit(Blocks what) { return static_cast<Traits>(what); }
    static std::uint32_t key_of(Cell cell) {
        return static_cast<std::uint32_t>(cell.x) << 16 | static_cast<std::uint16_t>(cell.y);
    }
    static void add_solid(std::vector<SolidSprite>& list, const Sprite& sprite, Point centre);

    bool is_in_grid(Cell cell) const {
        return static_cast<unsigned>(cell.x) < static_cast<unsigned>(size_.x) &&
               static_cast<unsigned>(cell.y) < static_cast<unsigned>(size_.y);
    }
    Traits traits(Cell cell) const {
        if (is_in_grid(cell)) [[likely]] {
            return cells_[cell.x * size_.y + cell.y];
        }
        const Piece* piece = piece_at(cell);
        return piece != nullptr ? piece->cells[Chunk::index_of(cell)] : outside;
    }
    const Piece* piece_at(Cell cell) const {
        const std::uint32_t key = key_of(cell & -chunk_side);
        return key == last_key_ ? last_piece_ : find_piece(key);
    }
    const Piece* find_piece(std::uint32_t key) const;

    const Map* map_;
    bool has_barriers_;
    std::vector<Traits> of_tile_;

    Cell size_{};
    std::vector<Traits> cells_;
    /// By `cell_key`; each stands here once for each cell near it.
    std::vector<SolidSprite> solid_sprites_;

    std::unordered_map<std::uint32_t, Piece> pieces_; ///< By the `key_of` their corners.
    /// Nearly every question is about the same chunk as the one before.
    mutable std::uint32_t last_key_ = no_key;
    mutable const Piece* last_piece_ = nullptr;
};

/// A map that is ready to be played on. Server and sessions share it and never change it, so of an
/// endless one each keeps a `Terrain` of its own.
struct Level {
    explicit Level(MapBundle map);
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;

    const Terrain& terrain_for(const Rules& rules) const {
        return with_barriers && rules.is_coop() ? *with_barriers : terrain;
    }

    MapBundle bundle;
    Terrain terrain;
    std::optional<Terrain> with_barriers; ///< Where the map has any.
};

using SharedLevel = std::shared_ptr<const Level>;

} // namespace raywire
