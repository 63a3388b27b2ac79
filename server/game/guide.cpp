#include "server/game/guide.hpp"

namespace raywire {
namespace {

constexpr Fixed companion_range = cells(2.5);
/// A person may be just about to join, as the player of a new game is.
constexpr Ticks wait_for_people = std::chrono::seconds{2};
constexpr Ticks enemy_review = std::chrono::seconds{2};

/// Of the objectives offered to it, the one with the fewest steps.
class Nearest {
public:
    explicit Nearest(const DistanceField& field) : field_(&field) {}

    void offer(Point place, std::optional<Cell> pushes = std::nullopt) {
        if (field_->reaches(place.cell()) &&
            (!goal || field_->steps_from(place.cell()) < field_->steps_from(goal->place.cell()))) {
            goal = Goal{.place = place, .pushes = pushes};
        }
    }
    /// A body can squeeze into the cell of a solid sprite, where no route leads.
    void offer_body(Point place) {
        const auto cell = field_->beside(place.cell());
        offer(cell && !field_->reaches(place.cell()) ? Point::centre_of(*cell) : place);
    }
    void offer_wall(Cell wall) {
        if (const auto cell = field_->beside(wall)) {
            offer(Point::centre_of(*cell), wall);
        }
    }

    std::optional<Goal> goal;

private:
    const DistanceField* field_;
};

} // namespace

bool has_people(const Arena& arena) {
    return std::ranges::any_of(arena.roster.all(), [](const Player* player) {
        return !player->bot && player->presence != Presence::spectator;
    });
}

const Player* leader_of(const Arena& arena, const Player& bot) {
    const Player* leader = nullptr;
    for (const Player* other : arena.roster.all()) {
        if (other->alive() && !other->bot &&
            (leader == nullptr || distance_squared(other->position, bot.position) <
                                      distance_squared(leader->position, bot.position))) {
            leader = other;
        }
    }
    return leader;
}

void Guide::update(const Arena& arena) {
    const auto players = arena.roster.all();
    // From the cell of a solid sprite, a search would also reach what the sprite shuts off.
    const auto first = std::ranges::find_if(players, [&arena](const Player* player) {
        return player->alive() && arena.terrain().is_walkable(player->position.cell());
    });
    without_people_ = has_people(arena) ? Ticks{0} : without_people_ + Ticks{1};
    if (first == players.end() || without_people_ < wait_for_people) {
        situation_.reset();
        return;
    }
    const Situation now{
        arena.doors.keys,
        static_cast<int>(std::ranges::count_if(arena.doors.states(), [](const DoorState& door) {
            return door.held >= DoorState::pushed && door.opening() == cell_size;
        }))};
    if (situation_ != now || arena.tick >= review_at_) {
        situation_ = now;
        choose_objective(arena, (*first)->position.cell());
    }
}

/// An ordinary exit; else a key; else a secret, which may hide one; else a secret exit; else an
/// enemy.
void Guide::choose_objective(const Arena& arena, Cell from) {
    const Terrain& terrain = arena.terrain();
    const DistanceField field(terrain, from, DistanceField::unreachable, &arena.doors);
    const auto is_wanted = [&arena](std::optional<PickupKind> kind) {
        return kind && !arena.doors.keys.opens(spec_of(*kind).key);
    };
    Nearest exit(field);
    Nearest key(field);
    Nearest carrier(field);
    Nearest secret(field);
    Nearest secret_exit(field);
    Nearest enemy(field);
    for (const Exit& each : arena.map().exits) {
        (each.secret ? secret_exit : exit).offer_wall(each.cell);
    }
    for (const PlacedPickup& pickup : arena.pickups) {
        if (is_wanted(pickup.kind)) {
            key.offer(pickup.position);
        }
    }
    for (const Cell cell : arena.map().secrets) {
        if (arena.doors.bars(terrain, cell)) {
            secret.offer_wall(cell);
        }
    }
    for (const Enemy& each : arena.enemies) {
        if (each.alive()) {
            (is_wanted(each.origin->drops) ? carrier : enemy).offer_body(each.position);
        }
    }

    const std::array by_priority = {&exit, &key, &carrier, &secret, &secret_exit, &enemy};
    const auto* const chosen = std::ranges::find_if(
        by_priority, [](const Nearest* nearest) { return nearest->goal.has_value(); });
    objective_ = chosen != by_priority.end() ? (*chosen)->goal : std::nullopt;
    const bool may_move =
        objective_ ? *chosen == &carrier || *chosen == &enemy : !arena.enemies.empty();
    review_at_ = may_move ? arena.tick + enemy_review : Tick::max();
    if (objective_) {
        objective_->route = &route_.emplace(terrain, objective_->place.cell(),
                                            DistanceField::unreachable, &arena.doors);
    }
}

std::optional<Goal> Guide::goal_for(const Arena& arena, const Player& bot) const {
    if (without_people_ >= wait_for_people) {
        return objective_;
    }
    const Player* leader = leader_of(arena, bot);
    return Goal{.place = leader != nullptr ? leader->position : bot.position,
                .range = companion_range,
                .rests = true};
}

} // namespace raywire
