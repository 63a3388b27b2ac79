// The types that an object or a tile can have in Tiled, and the list of a map that each goes to.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

namespace raywire::tiled {

struct ObjectType {
    std::string_view name;
    std::string_view list;   ///< The key in a map file.
    bool turns = false;      ///< Its rotation is the way that it faces.
    bool wears_tile = false; ///< Without a `texture`, it has the picture of its tile.
    bool fills_cell = false;
};

inline constexpr std::array object_types = {
    ObjectType{.name = "start", .list = "initial", .turns = true},
    ObjectType{.name = "spawn", .list = "spawns", .turns = true},
    ObjectType{.name = "door", .list = "doors", .wears_tile = true, .fills_cell = true},
    ObjectType{.name = "exit", .list = "exits", .wears_tile = true, .fills_cell = true},
    ObjectType{.name = "secret", .list = "secrets", .fills_cell = true},
    ObjectType{.name = "pickup", .list = "pickups"},
    ObjectType{.name = "flag", .list = "flags"},
    ObjectType{.name = "enemy", .list = "enemies", .turns = true},
    ObjectType{.name = "sprite", .list = "sprites", .wears_tile = true},
    ObjectType{.name = "light", .list = "lights"},
    ObjectType{.name = "mesh", .list = "meshes", .turns = true},
};

/// Null where there is none.
constexpr const ObjectType* find_type(std::string_view name) {
    const auto* found = std::ranges::find(object_types, name, &ObjectType::name);
    return found != object_types.end() ? found : nullptr;
}

/// Degrees within which the `view` of a spawn or a start agrees with its rotation.
inline constexpr double same_heading = 0.01;

/// The `vMove` at which a sprite stands on the floor.
constexpr float standing_lift(float v_div) {
    return 500 / v_div - 500;
}

} // namespace raywire::tiled
