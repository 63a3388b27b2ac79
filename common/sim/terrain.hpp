// What a map's fixed parts do to bodies, sight and shots.
#pragma once

#include "common/rules/units.hpp"
#include "common/world/bundle.hpp"

#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace raywire {

enum class Blocks : std::uint8_t { bodies = 1, sight = 2, shots = 4 };

class Terrain {
public:
    /// It stops bodies only.
    struct SolidSprite {
        std::uint32_t cell_key = 0;
        Point centre;
        Fixed radius = 0;
    };

    /// `map` must outlive the terrain.
    explicit Terrain(const Map& map);

    const Grid& grid() const { return *grid_; }

    bool wall_blocks(Cell cell, Blocks what) const { return (traits(cell).wall & bit(what)) != 0; }
    /// Whether `cell` has a door that blocks `what` when it is shut.
    bool door_blocks(Cell cell, Blocks what) const { return (traits(cell).door & bit(what)) != 0; }
    bool is_wall(Cell cell) const { return wall_blocks(cell, Blocks::bodies); }
    bool is_door(Cell cell) const { return door_blocks(cell, Blocks::bodies); }

    /// The solid sprites that a body can touch in one step from `cell`.
    std::span<const SolidSprite> solid_sprites_near(Cell cell) const;
    /// Whether a body can stand at the centre of `cell`, clear of walls and solid sprites.
    bool is_walkable(Cell cell) const;

    /// The nearest place in `position`'s own cell where a body touches no wall.
    Point settled(Point position) const;

private:
    struct Traits {
        std::uint8_t wall = 0;
        std::uint8_t door = 0;
    };
    static constexpr std::uint8_t bit(Blocks what) { return static_cast<std::uint8_t>(what); }
    Traits traits(Cell cell) const {
        return traits_[static_cast<std::size_t>(grid_->tile_id(cell))];
    }

    const Grid* grid_;
    std::vector<Traits> traits_;
    /// By `cell_key`; each stands here once for each cell near it.
    std::vector<SolidSprite> solid_sprites_;
};

/// A map that is ready to be played on. Server and sessions share it and never change it.
struct Level {
    explicit Level(MapBundle map) : bundle(std::move(map)), terrain(bundle.map) {}
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;

    MapBundle bundle;
    Terrain terrain;
};

using SharedLevel = std::shared_ptr<const Level>;

} // namespace raywire
