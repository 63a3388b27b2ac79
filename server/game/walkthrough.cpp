#include "server/game/walkthrough.hpp"

#include "server/arena/placement.hpp"

#include <fmt/format.h>

namespace raywire {
namespace {

/// All that a party can get to, with every secret pushed and each key that it finds on the way.
struct Reach {
    Reach(const Level& level, Difficulty difficulty, NamePlace namer)
        : name_place(std::move(namer)) {
        const Map& map = level.bundle.map;
        const Terrain& terrain = level.terrain_for({.mode = Mode::coop});
        const Cell start = Placement(level).first_spawn().position.cell();
        for (const Cell secret : map.secrets) {
            doors.set({terrain.door_at(secret), DoorState::ticks_to_slide});
        }
        for (std::optional<KeyRing> before; before != doors.keys;) {
            before = doors.keys;
            field.emplace(terrain, start, DistanceField::unreachable, &doors);
            for (const Pickup& pickup : map.pickups) {
                doors.keys.add(has(pickup.position) ? spec_of(pickup.kind).key : Lock::none);
            }
            for (const EnemySpawn& enemy : map.enemies) {
                if (enemy.drops && enemy.difficulty <= difficulty && has(enemy.position)) {
                    doors.keys.add(spec_of(*enemy.drops).key);
                }
            }
        }
    }

    bool has(glm::vec2 place) const { return field.value().reaches(Cell(place)); }
    bool touches(Cell wall) const { return field.value().beside(wall).has_value(); }
    std::string out_of_reach(std::string_view what, glm::vec2 place,
                             std::string_view why = {}) const {
        return fmt::format("the {} at {} cannot be reached{}", what, name_place(place), why);
    }

    NamePlace name_place;
    Doors doors;
    std::optional<DistanceField> field;
};

/// The locked door at which the party is stopped, if there is one.
std::string reason_for(const Map& map, const Reach& party) {
    for (const Door& door : map.grid.doors()) {
        if (const Lock lock = map.grid.tile(door.cell).lock;
            !party.doors.keys.opens(lock) && party.touches(door.cell)) {
            return fmt::format(", and no {} key is found before the door at {}", name_of(lock),
                               party.name_place(door.cell));
        }
    }
    return {};
}

std::vector<std::string> missed_keys_and_exits(const Map& map, const Reach& party,
                                               Difficulty difficulty) {
    std::vector<std::string> missed;
    const std::string why = reason_for(map, party);
    const auto check_key = [&](std::optional<PickupKind> kind, glm::vec2 place) {
        if (const Lock key = kind ? spec_of(*kind).key : Lock::none;
            key != Lock::none && !party.has(place)) {
            missed.push_back(party.out_of_reach(fmt::format("{} key", name_of(key)), place, why));
        }
    };
    for (const Pickup& pickup : map.pickups) {
        check_key(pickup.kind, pickup.position);
    }
    for (const EnemySpawn& enemy : map.enemies) {
        check_key(enemy.difficulty <= difficulty ? enemy.drops : std::nullopt, enemy.position);
    }
    for (const Exit& exit : map.exits) {
        if (!party.touches(exit.cell)) {
            missed.push_back(party.out_of_reach("exit", exit.cell, why));
        }
    }
    return missed;
}

/// One exit is enough, and a key that it does not need is no mistake.
std::vector<std::string> mistakes_in(const Map& map, const Reach& party, Difficulty difficulty) {
    const bool can_leave =
        std::ranges::any_of(map.exits, [&](const Exit& exit) { return party.touches(exit.cell); });
    return can_leave ? std::vector<std::string>{} : missed_keys_and_exits(map, party, difficulty);
}

std::vector<std::string> warnings_in(const Map& map, const Reach& party) {
    std::vector<std::string> warnings = missed_keys_and_exits(map, party, Difficulty::hard);
    for (const Cell secret : map.secrets) {
        if (!party.touches(secret)) {
            warnings.push_back(party.out_of_reach("secret", secret));
        }
    }
    for (const Pickup& pickup : map.pickups) {
        if (spec_of(pickup.kind).treasure && !party.has(pickup.position)) {
            warnings.push_back(party.out_of_reach("treasure", pickup.position));
        }
    }
    if (const std::string why = reason_for(map, party); !why.empty()) {
        warnings.push_back("a door never opens" + why);
    }
    if (map.exits.empty() && !map.enemies.empty()) {
        warnings.emplace_back("there are no `exits`, so the level ends when its last enemy dies");
    }
    return warnings;
}

} // namespace

Walkthrough walk_through(const Level& level, const NamePlace& name_place) {
    const Map& map = level.bundle.map;
    const Reach on_hard(level, Difficulty::hard, name_place);
    Walkthrough result{mistakes_in(map, on_hard, Difficulty::hard)};
    // An enemy who carries a key may be missing at a lower difficulty.
    for (const Difficulty lower : {Difficulty::normal, Difficulty::easy}) {
        if (result.mistakes.empty()) {
            result.mistakes = mistakes_in(map, Reach(level, lower, name_place), lower);
            for (std::string& mistake : result.mistakes) {
                mistake = fmt::format("on {}, {}", name_of(lower), mistake);
            }
        }
    }
    if (result.mistakes.empty()) {
        result.warnings = warnings_in(map, on_hard);
    }
    return result;
}

} // namespace raywire
