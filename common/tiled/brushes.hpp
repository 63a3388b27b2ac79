// The tilesets of an exported map: a tile for all that is built in, and for what the map adds.
#pragma once

#include "common/tiled/document.hpp"
#include "common/world/map.hpp"

#include <string>
#include <variant>
#include <vector>

namespace raywire::tiled {

inline constexpr int brush_pixels = 64;

/// What a tile shows in the editor. These pictures never reach the game.
struct Look {
    enum class Kind : std::uint8_t {
        wall,
        floor,
        door,
        sprite,
        model,
        sky,
        secret,
        light,
        start,
        spawn,
        flag,
        pickup,
        enemy
    };
    Kind kind = Kind::wall;
    std::variant<std::monostate, Asset, Colour, Team, PickupKind, EnemyKind> subject;
};

struct Brush {
    std::string type;
    Properties properties;
    Look look;
};

class Brushes {
public:
    /// `own_name` is for the tileset of what is not built in.
    explicit Brushes(const std::string& own_name);

    /// The tile with the type and the properties of `brush`, which is added if need be.
    TileRef tile_for(const Brush& brush);

    /// They have no `file` or `sheet` yet. The last is the map's own, and may be empty.
    const std::vector<Tileset>& tilesets() const { return tilesets_; }
    /// For each tileset, by tile.
    const std::vector<std::vector<Look>>& looks() const { return looks_; }

private:
    void start_tileset(std::string name, glm::dvec2 anchor);
    void add_walls();
    void add_floors();
    void add_things();

    std::vector<Tileset> tilesets_;
    std::vector<std::vector<Look>> looks_;
    std::map<std::vector<std::string>, TileRef> known_;
};

} // namespace raywire::tiled
