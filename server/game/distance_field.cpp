#include "server/game/distance_field.hpp"

namespace raywire {

DistanceField::DistanceField(const Terrain& terrain, Cell origin, int most_steps)
    : columns_(terrain.size().y),
      steps_(static_cast<std::size_t>(terrain.size().x) * columns_, unreachable), reachable_{
                                                                                      origin} {
    steps_[origin.x * columns_ + origin.y] = 0;
    for (std::size_t next = 0;
         next < reachable_.size() && steps_from(reachable_[next]) < most_steps; ++next) {
        const Cell from = reachable_[next];
        for (const Cell step : {Cell{1, 0}, Cell{-1, 0}, Cell{0, 1}, Cell{0, -1}}) {
            const Cell cell = from + step;
            if (terrain.is_walkable(cell) && steps_from(cell) == unreachable) {
                steps_[cell.x * columns_ + cell.y] = steps_from(from) + 1;
                reachable_.push_back(cell);
            }
        }
    }
    std::erase_if(reachable_, [&](Cell cell) { return cell != origin && terrain.is_door(cell); });
}

} // namespace raywire
