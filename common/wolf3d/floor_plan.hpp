// A level with its codes looked up: what each cell is, and what stands in it.
#pragma once

#include "common/generate/map_builder.hpp"
#include "common/wolf3d/game_maps.hpp"
#include "common/wolf3d/notes.hpp"
#include "common/wolf3d/things.hpp"

#include <optional>
#include <vector>

namespace raywire::wolf3d {

struct Square {
    enum class Kind : std::uint8_t { floor, door, wall, push_wall, exit, secret_exit };

    Kind kind = Kind::wall;
    Word structure = 0; ///< Its code in plane 0.
    Picture picture;    ///< Of all but a floor.
    Lock lock = Lock::none;
    Thing thing; ///< Only a floor has one.

    template <typename What>
    const What* holds() const {
        return std::get_if<What>(&thing);
    }
    bool is_exit() const { return kind == Kind::exit || kind == Kind::secret_exit; }
    /// A floor without a solid object, which in the game fills its cell.
    bool is_free() const {
        return kind == Kind::floor && (holds<Object>() == nullptr || !holds<Object>()->solid);
    }
};

class FloorPlan {
public:
    /// It has no exits yet: see exits.hpp.
    FloorPlan(const SourceLevel& level, Edition edition, Notes& notes);

    Area whole() const { return {{0, 0}, size_}; }
    /// Outside the level is a wall.
    const Square& operator[](Cell cell) const {
        return whole().contains(cell) ? squares_[cell.x * size_.y + cell.y] : outside_;
    }
    /// `cell` is inside the level.
    Square& edit(Cell cell) { return squares_.at(cell.x * size_.y + cell.y); }

    /// The cells that hold a `What`, row by row.
    template <typename What>
    std::vector<Cell> cells_with() const {
        std::vector<Cell> cells;
        whole().for_each([&](Cell cell) {
            if ((*this)[cell].template holds<What>() != nullptr) {
                cells.push_back(cell);
            }
        });
        return cells;
    }

private:
    void move_off_structure(Cell cell, Notes& notes);

    Cell size_;
    std::vector<Square> squares_;
    Square outside_;
};

} // namespace raywire::wolf3d
