// The way to each hunted player: one flow field apiece, however many hunt them.
#pragma once

#include "server/arena/arena.hpp"
#include "server/arena/pathfinder.hpp"

#include <map>

namespace raywire {

class FlowFields {
public:
    /// The next cell from `from` toward `quarry`. None where that is too far, or there is no way.
    std::optional<Cell> next_cell(const Arena& arena, Cell from, const Player& quarry);
    /// Frees those that nobody has asked for lately.
    void forget_unused(Tick now);

private:
    struct Field {
        Pathfinder search;
        Tick stale_at{};
    };
    std::map<PlayerId, Field> fields_;
};

} // namespace raywire
