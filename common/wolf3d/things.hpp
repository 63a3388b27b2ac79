// What the codes of plane 1 mean: the start, objects, pickups, enemies and markers.
#pragma once

#include "common/rules/enemies.hpp"
#include "common/rules/rules.hpp"
#include "common/wolf3d/art_library.hpp"
#include "common/wolf3d/data_file.hpp"
#include "common/wolf3d/edition.hpp"

#include <optional>
#include <string_view>
#include <variant>

namespace raywire::wolf3d {

struct Nothing {};
struct Unknown {};

struct Start {
    Cell facing{};
};

/// It sends a patrol that walks onto it in a new direction, which may be a diagonal.
struct TurningPoint {
    Cell facing{};
};

struct PushWall {};

/// The level ends for whoever walks onto it.
struct Finish {
    std::string_view name;
};

struct Object {
    std::string_view name;
    Picture picture;
    bool solid = false;
};

struct Item {
    std::string_view name;
    PickupKind kind{};
};

struct Foe {
    std::string_view name;
    std::optional<EnemyKind> kind; ///< None where Raywire has nothing like it.
    std::optional<PickupKind> drops;
    bool ends_level = false; ///< By its death.

    std::optional<Cell> facing; ///< None for a boss, who has only a front.
    Difficulty difficulty = Difficulty::easy;
    bool patrols = false;
};

using Thing =
    std::variant<Nothing, Unknown, Start, TurningPoint, PushWall, Finish, Object, Item, Foe>;

Thing thing_of(Word code, Edition edition);

/// Whether a wall that shares a cell with this code can be walked through. It is a quirk of the
/// game, with which fans hide passages.
bool makes_wall_hollow(Word code, Edition edition);

} // namespace raywire::wolf3d
