#include "client/session/targets.hpp"

namespace raywire {

Fixed distance_to_target(const WorldView& view, Ray ray, Fixed range, bool is_own) {
    const auto meet = [&](glm::vec2 position, Fixed radius) {
        if (const Point centre = view.point_at(position);
            is_own || !within(centre, ray.origin, 2 * player_radius)) {
            range = std::min(range, distance_to_body(ray, centre, radius).value_or(range));
        }
    };
    for (const PlayerView& player : view.players) {
        if (!player.dead_for && !(is_own && view.is_friend(player.tag))) {
            meet(player.position, hit_radius);
        }
    }
    for (const EnemyView& enemy : view.enemies) {
        if (enemy.activity != Activity::dead) {
            meet(enemy.position, spec_of(enemy.kind).hit_radius);
        }
    }
    return range;
}

} // namespace raywire
