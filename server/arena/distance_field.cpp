#include "server/arena/distance_field.hpp"

namespace raywire {

DistanceField::DistanceField(const Terrain& terrain, Cell origin, int most_steps,
                             const Doors* doors)
    : columns_(terrain.size().y),
      steps_(static_cast<std::size_t>(terrain.size().x) * columns_, unreachable), reachable_{
                                                                                      origin} {
    steps_[origin.x * columns_ + origin.y] = 0;
    for (std::size_t next = 0;
         next < reachable_.size() && steps_from(reachable_[next]) < most_steps; ++next) {
        const Cell from = reachable_[next];
        for (const Cell step : axis_steps) {
            const Cell cell = from + step;
            if (terrain.is_walkable(cell) && steps_from(cell) == unreachable &&
                (doors == nullptr || !doors->bars(terrain, cell))) {
                steps_[cell.x * columns_ + cell.y] = steps_from(from) + 1;
                reachable_.push_back(cell);
            }
        }
    }
    std::erase_if(reachable_, [&](Cell cell) { return cell != origin && terrain.is_door(cell); });
}

bool DistanceField::reaches(Cell cell) const {
    return cell.x >= 0 && cell.y >= 0 && cell.y < columns_ &&
           cell.x * columns_ + cell.y < std::ssize(steps_) && steps_from(cell) != unreachable;
}

std::optional<Cell> DistanceField::beside(Cell wall) const {
    std::optional<Cell> nearest;
    for (const Cell step : axis_steps) {
        if (reaches(wall + step) && (!nearest || steps_from(wall + step) < steps_from(*nearest))) {
            nearest = wall + step;
        }
    }
    return nearest;
}

} // namespace raywire
