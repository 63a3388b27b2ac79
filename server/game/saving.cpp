#include "server/game/saving.hpp"

#include "server/arena/pickups.hpp"
#include "server/arena/placement.hpp"
#include "server/enemies/garrison.hpp"

#include <glm/trigonometric.hpp>

namespace raywire {
namespace {

Spawn as_saved(Point position, Angle heading) {
    return {position.in_cells(), glm::degrees(heading.radians())};
}

SavedGame::Progress progress_of(const Arena& arena, const Player* lone_player) {
    const SpawnPoint haven = arena.party.haven.value();
    SavedGame::Progress progress{
        .fingerprint = fingerprint_of(arena.map()),
        .place = lone_player != nullptr && lone_player->alive()
                     ? as_saved(lone_player->position, lone_player->heading)
                     : as_saved(haven.position, haven.heading),
        .played = std::chrono::floor<std::chrono::seconds>(arena.party.played),
        .keys = arena.doors.keys,
        .treasure = arena.party.tally.treasure.done};
    for (const Enemy& enemy : arena.enemies) {
        if (enemy.has_woken || enemy.presence == Presence::dead) {
            progress.enemies.push_back(
                {index_of_enemy(enemy.id), as_saved(enemy.position, enemy.heading),
                 (enemy.health * enemy.spec().health + enemy.max_health - 1) / enemy.max_health});
        }
    }
    for (std::size_t number = 0; number < arena.pickups.size(); ++number) {
        const PlacedPickup& pickup = arena.pickups[number];
        if (const bool is_gone = pickup.returns == Tick::max(); pickup.dropped && !is_gone) {
            progress.dropped.push_back({pickup.position.in_cells(), pickup.kind});
        } else if (!pickup.dropped && is_gone) {
            progress.pickups_taken.push_back(number);
        }
    }
    const std::vector<Cell>& secrets = arena.map().secrets;
    for (std::size_t number = 0; number < secrets.size(); ++number) {
        if (arena.doors.opening(arena.terrain().door_at(secrets[number])) > 0) {
            progress.secrets_found.push_back(number);
        }
    }
    return progress;
}

/// A save is a file that anyone can edit, so no number or place in it is taken on trust.
void restore_progress(Arena& arena, const SavedGame::Progress& progress) {
    const Terrain& terrain = arena.terrain();
    const auto has_room = [&terrain](glm::vec2 place) {
        return !terrain.is_wall(Point::from_cells(place).cell());
    };
    Party& party = arena.party;
    party.played = progress.played;
    party.tally.treasure.done = std::min(progress.treasure, party.tally.treasure.all);
    arena.doors.keys = progress.keys;
    if (has_room(progress.place.position)) {
        party.haven = spawn_point_at(terrain, progress.place);
    }
    for (const SavedGame::Enemy& saved : progress.enemies) {
        if (saved.number >= arena.enemies.size() || !arena.enemies[saved.number].alive() ||
            !has_room(saved.place.position)) {
            continue;
        }
        Enemy& enemy = arena.enemies[saved.number];
        put_enemy(enemy, spawn_point_at(terrain, saved.place));
        enemy.has_woken = true;
        enemy.health = std::min(saved.health, enemy.max_health);
        if (saved.health == 0) {
            enemy.presence = Presence::dead;
            enemy.activity = Activity::dead;
            ++party.tally.kills.done;
        }
    }
    for (const std::size_t number : progress.pickups_taken) {
        if (number < arena.pickups.size()) {
            arena.pickups[number].returns = Tick::max();
        }
    }
    for (const Pickup& pickup : progress.dropped) {
        if (has_room(pickup.position)) {
            drop_pickup(arena, Point::from_cells(pickup.position), pickup.kind);
        }
    }
    for (const std::size_t number : progress.secrets_found) {
        if (number < arena.map().secrets.size()) {
            arena.doors.set({terrain.door_at(arena.map().secrets[number]),
                             DoorState::ticks_to_slide, DoorState::pushed});
        }
    }
    party.tally.secrets.done = static_cast<int>(arena.doors.states().size());
}

} // namespace

std::size_t next_level(const Arena& arena) {
    const Chapter& chapter = arena.level->bundle.chapter.value();
    return chapter.campaign.level_after(chapter.index, arena.party.left_by.value_or(Exit{}).secret);
}

SavedGame save_of(const Arena& arena, const Player* lone_player) {
    const Chapter& chapter = arena.level->bundle.chapter.value();
    const std::size_t level = arena.over ? next_level(arena) : chapter.index;
    SavedGame save{
        .campaign = chapter.campaign.id,
        .level = level,
        .level_file = level < chapter.campaign.levels.size() ? chapter.campaign.levels[level] : "",
        .difficulty = arena.rules.difficulty,
        .bots = static_cast<int>(std::ranges::count_if(arena.roster.all(), &Player::bot)),
        .weapons = arena.party.weapons,
        .kit = arena.party.saved_kit};
    if (lone_player != nullptr && !save.kit) {
        Player carrier = *lone_player;
        if (arena.over || carrier.health == 0) {
            carry_over(carrier);
        }
        save.kit = {carrier.health, carrier.arsenal.held, carrier.arsenal.ammo};
    }
    if (!arena.over && arena.party.played > Ticks{0}) {
        save.progress = progress_of(arena, lone_player);
    }
    return save;
}

void restore(Arena& arena, const SavedGame& save) {
    arena.party.weapons = save.weapons;
    arena.party.saved_kit = save.kit;
    if (save.progress && save.progress->fingerprint == fingerprint_of(arena.map())) {
        restore_progress(arena, *save.progress);
    }
}

void carry_over(Player& player) {
    player.health = player.health > 0 ? std::max(player.health, full_health / 2) : full_health;
}

} // namespace raywire
