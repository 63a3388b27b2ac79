#include "client/session/quest_tracker.hpp"

#include "common/sim/ray.hpp"

#include <utility>

namespace raywire {
namespace {

void show_what_is_at_hand(const Terrain& terrain, const Doors& doors, WorldView& view) {
    const SelfView& self = view.self;
    const auto cell = self.spectating || self.dead_for || view.match.over
                          ? std::nullopt
                          : cell_at_hand(terrain, doors,
                                         {view.point_at(self.position),
                                          Angle::from_radians(self.heading).direction()});
    const Lock lock =
        cell && !doors.keys.opens(terrain.lock_at(*cell)) ? terrain.lock_at(*cell) : Lock::none;
    view.quest.at_exit = cell && view.map->map.exit_at(*cell) != nullptr;
    if (std::exchange(view.quest.lacks_key, lock) != lock && lock != Lock::none) {
        view.events.push_back({.kind = Event::Kind::door_locked, .own = true});
    }
}

} // namespace

void QuestTracker::show(const std::optional<message::TallyAt>& tally, FineTicks moment,
                        const Terrain& terrain, const Doors& doors, WorldView& view) {
    QuestView& quest = view.quest;
    for (const PickupKind kind : all_pickup_kinds) {
        if (const Lock key = spec_of(kind).key;
            has_keys_ && doors.keys.opens(key) && !quest.keys.opens(key)) {
            view.events.push_back({.kind = Event::Kind::key_found, .pickup = kind});
        }
    }
    quest.keys = doors.keys;
    if (!std::exchange(has_keys_, true)) {
        quest.entered_at = view.clock;
    }
    show_what_is_at_hand(terrain, doors, view);
    if (!tally) {
        return;
    }

    if (std::exchange(has_tally_, true) && tally->tally.secrets.done > quest.tally.secrets.done) {
        view.events.push_back({.kind = Event::Kind::secret_found});
    }
    quest.tally = tally->tally;
    const Tick told_at{unwrap_sequence(tally->tick, std::chrono::floor<Ticks>(moment).count())};
    quest.played = tally->played + (view.match.over ? FineTicks{} : moment - told_at);
}

EnemyKinds cast_of(const Map& map, const Rules& rules) {
    EnemyKinds cast;
    for (const EnemySpawn& enemy : map.enemies) {
        if (rules.is_coop() && enemy.difficulty <= rules.difficulty) {
            cast.set(static_cast<std::size_t>(enemy.kind));
        }
    }
    return cast;
}

} // namespace raywire
