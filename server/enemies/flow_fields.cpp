#include "server/enemies/flow_fields.hpp"

namespace raywire {
namespace {

constexpr int longest_hunt = 28; ///< In steps.
constexpr Ticks field_life{16};

} // namespace

std::optional<Cell> FlowFields::next_cell(const Arena& arena, Cell from, const Player& quarry) {
    Field& field = fields_[quarry.id];
    if (arena.tick >= field.stale_at) {
        field.search.search(arena.terrain(), arena.doors, quarry.position.cell(),
                            Pathfinder::For::walker, longest_hunt);
        // Each player's falls on a tick of its own.
        field.stale_at = arena.tick + field_life -
                         (arena.tick + Ticks{static_cast<int>(quarry.id)}) % field_life;
    }
    return field.search.steps_to(from) ? std::optional(field.search.toward_start(from))
                                       : std::nullopt;
}

void FlowFields::forget_unused(Tick now) {
    std::erase_if(fields_, [now](const auto& entry) {
        return now > entry.second.stale_at + std::chrono::minutes{1};
    });
}

} // namespace raywire
