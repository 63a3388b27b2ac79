// The parts that the endless city is built from. Clients get them once, as the palette, so the
// generator can use no others.
#pragma once

#include "common/world/map.hpp"

#include <array>
#include <cstdint>
#include <vector>

namespace raywire::city {

// Indices into the palette's lists.
enum class SpriteId : std::uint16_t {};
enum class LightId : std::uint16_t {};
enum class MeshId : std::uint16_t {};

enum class Style : std::uint8_t {
    brick,
    stucco,
    stone,
    teal,
    timber,
    warehouse,
    civic,
    concrete,
    glass
};

/// The columns of one building's outer wall.
struct Facade {
    int storeys = 0;
    TileId front{};
    TileId side{};
    TileId door{};
};

enum class RoomKind : std::uint8_t { shop, cafe, parlour, library, office, hall, store };

/// The three tiles of floor differ in the lining that they give to the wall beside them.
struct Decor {
    TileId floor{};
    TileId by_window{};
    TileId by_feature{};
    TileId under_furniture{};
    MeshId furniture{};
    SpriteId ornament{};
    SpriteId lamp{};
    LightId light{};
    LightId hall_light{}; ///< For a large room.
};

/// An open tile, and the flat wall that passes for it and keeps players out of a model.
struct Ground {
    TileId open{};
    TileId blocked{};
};

class Kit {
public:
    static constexpr int narrowest_roof = 5;
    static constexpr int widest_roof = 12;

    /// Of the heights that the style comes in, the highest up to `storeys`, or else the lowest.
    const Facade& facade(Style style, int storeys) const;
    const Decor& decor(RoomKind kind) const { return decors_.at(static_cast<std::size_t>(kind)); }
    /// With its ridge along its `length`.
    MeshId roof(int length, int width) const;

    Map palette;

    Ground asphalt, pavement, cobbles, granite, grass, gravel, boards;
    std::array<TileId, 2> road_lines{}; ///< For a road along x, and along y.
    std::array<TileId, 2> crossings{};
    TileId water{}, flower_bed{}, hedge{}, parapet{}, column{};
    TileId clock_tower{}, belfry{}, lighthouse{};

    std::array<SpriteId, 3> trees{};
    SpriteId crate{}, barrel{};
    SpriteId lamp_collider{}, bench_collider{}; ///< Solid and unseen.
    LightId lamp_light{}, floodlight{};
    MeshId lamp{}, awning{}, bench{}, fountain{}, pine{}, car{}, stall{}, boat{}, crane{}, statue{};
    MeshId obelisk{}, spire{}, mast{}, dome{}, cupola{};

private:
    Kit();
    friend const Kit& kit();

    std::vector<std::vector<Facade>> facades_; ///< By style, from the lowest.
    std::vector<Decor> decors_;
    std::vector<MeshId> roofs_;
};

const Kit& kit();

} // namespace raywire::city
