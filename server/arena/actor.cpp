#include "server/arena/actor.hpp"

#include <algorithm>

namespace raywire {

Point Actor::position_at(FineTicks moment, Tick now) const {
    moment = std::clamp<FineTicks>(moment, std::max(now - longest_rewind, Tick{0}), now);
    const auto before = std::chrono::floor<Ticks>(moment);
    if (before == now) {
        return position;
    }
    const Point from = history_at(before);
    const Point to = before + Ticks{1} == now ? position : history_at(before + Ticks{1});
    return from + scaled(to - from, std::lround((moment - before).count() * cell_size));
}

} // namespace raywire
