#include "common/net/collision_view.hpp"

#include "common/net/datagram.hpp"

namespace raywire {
namespace {

/// Farther than anyone runs between a snapshot and a command that is made with it.
constexpr Fixed touching_soon = cells(4);
constexpr std::int64_t longest_lead = ticks_per_second;

std::optional<DoorState> door_in(const Entity& entity, const Terrain& terrain) {
    if (entity.kind != EntityKind::door || !terrain.is_door(entity.position.cell())) {
        return std::nullopt;
    }
    return DoorState{terrain.door_at(entity.position.cell()),
                     std::min(entity.state, DoorState::ticks_to_slide), entity.heading};
}

bool is_solid(const Entity& entity) {
    return !is_dead(entity) &&
           (entity.kind == EntityKind::enemy ||
            (entity.kind == EntityKind::player && !Pose::unpacked(entity.state).passable));
}

/// As `Doors::step` would leave it. A secret is too slow for that to matter.
DoorState after(DoorState door, int ticks) {
    if (door.held >= DoorState::pushed) {
        return door;
    }
    const int opening = std::min<int>(ticks, door.held);
    const int widest = std::min<int>(door.slid + opening, DoorState::ticks_to_slide);
    return {door.door, static_cast<std::uint8_t>(std::max(0, widest - (ticks - opening))),
            static_cast<std::uint8_t>(door.held - opening)};
}

} // namespace

void read_doors(const Snapshot& snapshot, const Terrain& terrain, Doors& doors) {
    doors.shut_all();
    doors.keys = snapshot.vitals.keys;
    for (const Entity& entity : snapshot.entities) {
        if (const auto door = door_in(entity, terrain)) {
            doors.set(*door);
        }
    }
}

void read_bodies(const Snapshot& snapshot, std::vector<Point>& bodies) {
    bodies.clear();
    for (const Entity& entity : snapshot.entities) {
        // Few are near, so that comes first.
        if (within(entity.position, snapshot.position, touching_soon) && is_solid(entity)) {
            bodies.push_back(entity.position);
        }
    }
}

void CollisionView::learn(const Snapshot& snapshot, std::int64_t command, const Terrain& terrain) {
    basis_ = snapshot.tick;
    read_bodies(snapshot, bodies_);
    if (life_ != snapshot.vitals.life) {
        life_ = snapshot.vitals.life;
        doors_.shut_all();
    }
    if (!terrain.has_doors()) {
        return;
    }
    doors_.keys = snapshot.vitals.keys;
    const auto lead = static_cast<int>(std::clamp<std::int64_t>(
        command - 1 - unwrap_sequence(snapshot.command_done, command), 0, longest_lead));
    for (const Entity& entity : snapshot.entities) {
        if (const auto door = door_in(entity, terrain);
            door && within(entity.position, snapshot.position, touching_soon)) {
            doors_.open_as_far_as(after(*door, lead));
        }
    }
}

Surroundings CollisionView::begin_step(const Terrain& terrain, Point position) {
    doors_.hold_for(terrain, position);
    return {terrain, &doors_, bodies_};
}

} // namespace raywire
