#include "server/arena/walking.hpp"

namespace raywire {
namespace {

constexpr std::size_t most_blockers = 16;

class Blockers {
public:
    void add(Point body) {
        if (count_ < bodies_.size()) {
            bodies_[count_++] = body;
        }
    }
    std::span<const Point> all() const { return {bodies_.data(), count_}; }

private:
    std::array<Point, most_blockers> bodies_;
    std::size_t count_ = 0;
};

/// Calls `visit` for each other living actor whom `walker` could touch in one step.
template <typename Visit>
void within_a_step(const Arena& arena, const Actor& walker, Visit visit) {
    arena.bodies.near(walker.position, blocking_range + tick_travel, [&](const Actor* other) {
        if (within(other->position, walker.position, blocking_range) && other->blocks(walker) &&
            other->alive()) {
            visit(*other);
        }
    });
}

/// Whether the two have gone in opposite directions, to within 45 degrees, from `since` on.
bool meet_head_on(const Actor& a, const Actor& b, Tick since, Tick now) {
    const Point a_went = a.position - a.position_at(since, now);
    const Point b_went = b.position - b.position_at(since, now);
    return -dot(a_went, b_went) > std::abs(cross(a_went, b_went));
}

Point step_as_things_are(const Arena& arena, const Actor& walker, const Command& command) {
    Blockers blockers;
    within_a_step(arena, walker,
                  [&](const Actor& other) { blockers.add(quantised(other.position)); });
    return moved(walker.position, command, arena.rules,
                 {arena.terrain(), &arena.doors, blockers.all()});
}

Point step_as_predicted(const Arena& arena, Actor& walker, const Command& command,
                        const Surroundings& known) {
    const auto step_among = [&](std::span<const Point> bodies) {
        return moved(walker.position, command, arena.rules, {known.terrain, known.doors, bodies});
    };
    if (!walker.contact) {
        const Point target =
            step_among(arena.rules.has_combat() ? known.players : std::span<const Point>());
        // Each of two who run at each other knows only where the other was, and would pass through.
        within_a_step(arena, walker, [&](const Actor& other) {
            if (within(other.position, target, 2 * player_radius) &&
                dot(target - walker.position, other.position - walker.position) > 0 &&
                meet_head_on(walker, other, command.basis, arena.tick)) {
                walker.contact = {quantised(other.position), arena.tick};
            }
        });
        if (!walker.contact) {
            return target;
        }
    }
    return step_among({&walker.contact->body, 1});
}

} // namespace

void walk(Arena& arena, Actor& walker, const Command& command, const Surroundings* known) {
    walker.heading = command.heading;
    if (known == nullptr || (walker.contact && command.basis >= walker.contact->tick)) {
        walker.contact.reset();
    }
    walker.position = known != nullptr ? step_as_predicted(arena, walker, command, *known)
                                       : step_as_things_are(arena, walker, command);
}

} // namespace raywire
