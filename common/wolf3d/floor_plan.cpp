#include "common/wolf3d/floor_plan.hpp"

#include "common/wolf3d/structures.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace raywire::wolf3d {
namespace {

Square structure_of(Word code, Notes& notes) {
    if (is_floor(code)) {
        return {Square::Kind::floor, code};
    }
    if (const auto door = door_of(code)) {
        if (door->never_opens) {
            ++notes.approximated["door that no key opens, as a wall"];
        }
        return {door->never_opens ? Square::Kind::wall : Square::Kind::door, code, door->picture,
                door->lock};
    }
    const auto picture = wall_picture(code);
    if (!picture) {
        ++notes.approximated[fmt::format("unknown wall {}, as grey stone", code)];
    }
    return {Square::Kind::wall, code, picture.value_or(Picture{"grey-stone"})};
}

Square square_of(Codes codes, Edition edition, Notes& notes) {
    Square square = structure_of(codes.structure, notes);
    square.thing = thing_of(codes.thing, edition);
    const bool is_wall = square.kind == Square::Kind::wall;
    if (square.holds<Unknown>() != nullptr) {
        ++notes.left_out[fmt::format("unknown object {}", codes.thing)];
        square.thing = Nothing{};
    } else if (square.holds<PushWall>() != nullptr) {
        if (is_wall) {
            square.kind = Square::Kind::push_wall;
        } else {
            ++notes.left_out["push wall's marker without a wall"];
        }
        square.thing = Nothing{};
    } else if (is_wall && makes_wall_hollow(codes.thing, edition)) {
        ++notes.approximated["wall that can be walked through, as a push wall"];
        square.kind = Square::Kind::push_wall;
    }
    return square;
}

/// Whoever takes the spear is carried to the last level with the gold key. In Raywire no key
/// outlasts its level.
bool starts_with_gold_key(const SourceLevel& level, Edition edition) {
    return edition == Edition::spear_of_destiny && level.number == 21;
}

} // namespace

FloorPlan::FloorPlan(const SourceLevel& level, Edition edition, Notes& notes) : size_(level.size) {
    squares_.reserve(level.cells.size());
    for (Codes codes : level.cells) {
        if (const auto door = door_of(codes.structure);
            door && door->lock == Lock::gold && starts_with_gold_key(level, edition)) {
            ++notes.approximated["gold door whose key one starts with, as a plain door"];
            codes.structure = plain_door(door->passage);
        }
        squares_.push_back(square_of(codes, edition, notes));
    }
    whole().for_each([&](Cell cell) {
        if (const Square& square = (*this)[cell];
            square.kind != Square::Kind::floor && square.holds<Nothing>() == nullptr) {
            move_off_structure(cell, notes);
        }
    });
}

/// Raywire has nothing inside a wall or a doorway. What a level may not do without steps aside.
void FloorPlan::move_off_structure(Cell cell, Notes& notes) {
    const bool is_scenery =
        (*this)[cell].holds<Object>() != nullptr || (*this)[cell].holds<TurningPoint>() != nullptr;
    const Thing thing = std::exchange(edit(cell).thing, Nothing{});
    const auto* const step = std::ranges::find_if(steps, [&](Cell each) {
        const Square& beside = (*this)[cell + each];
        return beside.kind == Square::Kind::floor && beside.holds<Nothing>() != nullptr;
    });
    if (is_scenery || step == steps.end()) {
        ++notes.left_out["thing inside a wall or a door"];
    } else {
        ++notes.approximated["thing inside a wall or a door, moved beside it"];
        edit(cell + *step).thing = thing;
    }
}

} // namespace raywire::wolf3d
