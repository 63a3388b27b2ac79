#include "server/interest/markers.hpp"

#include <algorithm>

namespace raywire {
namespace {

constexpr Fixed nearest_enemy_marked = cells(24);
constexpr int rough_square = 16;

} // namespace

message::Markers markers_for(const Arena& arena, const Player& viewer) {
    const auto is_enemy = [&](const Player& other) {
        return arena.rules.has_combat() && other.is_enemy_of(viewer);
    };
    std::vector<const Player*> marked;
    for (const Player* other : arena.roster.all()) {
        const bool is_viewed = other == &viewer || other->id == viewer.following;
        const bool is_too_near =
            is_enemy(*other) && within(other->position, viewer.position, nearest_enemy_marked);
        if (other->has_body() && !is_viewed && !is_too_near &&
            (!other->bot || arena.rules.has_combat())) {
            marked.push_back(other);
        }
    }

    message::Markers markers;
    markers.row_count = std::min(marked.size(), markers.rows.size());
    const auto rank = [&viewer](const Player* other) {
        return std::pair(other->bot, distance_squared(other->position, viewer.position));
    };
    std::partial_sort(marked.begin(),
                      marked.begin() + static_cast<std::ptrdiff_t>(markers.row_count), marked.end(),
                      [&rank](const Player* a, const Player* b) { return rank(a) < rank(b); });
    for (std::size_t i = 0; i < markers.row_count; ++i) {
        const Cell cell = marked[i]->position.cell();
        markers.rows[i] = {marked[i]->id,
                           is_enemy(*marked[i]) ? (cell & -rough_square) + rough_square / 2 : cell};
    }
    return markers;
}

} // namespace raywire
