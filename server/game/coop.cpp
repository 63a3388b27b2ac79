#include "server/game/coop.hpp"

#include "common/sim/ray.hpp"
#include "server/game/deathmatch.hpp"
#include "server/game/saving.hpp"

namespace raywire {
namespace {

constexpr Fixed farthest_companion = cells(20);

int treasure_in(const Arena& arena) {
    const auto lying = std::ranges::count_if(
        arena.pickups, [](const PlacedPickup& pickup) { return spec_of(pickup.kind).treasure; });
    const auto carried = std::ranges::count_if(arena.enemies, [](const Enemy& enemy) {
        return enemy.alive() && enemy.origin->drops && spec_of(*enemy.origin->drops).treasure;
    });
    return static_cast<int>(lying + carried);
}

bool is_hunted(const Arena& arena, const Player& player) {
    return std::ranges::any_of(arena.enemies, [&](const Enemy& enemy) {
        return enemy.is_awake() &&
               (enemy.quarry == player.id || within(enemy.position, player.position, cells(8)));
    });
}

/// It goes with the people where there are any, and not with a bot that has hung back.
void move_haven(Arena& arena) {
    const bool bots_count = !has_people(arena);
    for (const Player* player : arena.roster.all()) {
        if (player->alive() && (!player->bot || bots_count) && !player->shielded(arena.tick) &&
            !arena.terrain().is_door(player->position.cell()) && !is_hunted(arena, *player)) {
            arena.party.haven = {player->position, player->heading};
            return;
        }
    }
}

} // namespace

Coop::Coop(Arena& arena, SpawnPoint start, std::uint64_t seed) : garrison_(arena, seed) {
    Tally& tally = arena.party.tally;
    tally.secrets.all = static_cast<int>(arena.map().secrets.size());
    tally.treasure.all = treasure_in(arena);
    arena.party.haven = start;
    if (const std::optional<Chapter>& chapter = arena.level->bundle.chapter) {
        // A secret level counts only while it is played.
        const Campaign& campaign = chapter->campaign;
        const std::size_t extra = campaign.is_secret(chapter->index) ? 1 : 0;
        tally.levels = {
            static_cast<int>(
                campaign.usual_levels_before(campaign.branching_level(chapter->index)) + extra),
            static_cast<int>(campaign.usual_levels_before(campaign.levels.size()) + extra)};
    }
}

/// Nobody loses a weapon by falling, and a newcomer gets those that the party has found.
void Coop::equip(Arena& arena, Player& player) {
    if (const auto kit =
            player.bot ? std::nullopt : std::exchange(arena.party.saved_kit, std::nullopt)) {
        player.health = kit->health;
        player.arsenal = {.held = kit->held, .ammo = kit->ammo};
        return;
    }
    player.health = player.health > 0 ? player.health : full_health;
    for (const Weapon weapon : all_weapons) {
        if (std::uint8_t& ammo = player.arsenal.ammo_of(weapon);
            arena.party.weapons[static_cast<std::size_t>(weapon)]) {
            ammo = std::max(ammo, spec_of(weapon).pickup_ammo);
        }
    }
}

void Coop::on_use(Arena& arena, const Player& player) {
    const Terrain& terrain = arena.terrain();
    const auto cell =
        cell_at_hand(terrain, arena.doors, {player.position, player.heading.direction()});
    if (!cell) {
        return;
    }
    if (const Exit* exit = arena.map().exit_at(*cell); exit != nullptr && !arena.party.left_by) {
        arena.party.left_by = *exit;
        const std::optional<Chapter>& chapter = arena.level->bundle.chapter;
        arena.party.tally.levels.all +=
            chapter && chapter->campaign.is_secret(next_level(arena)) ? 1 : 0;
    }
    if (terrain.is_secret(*cell) && arena.doors.opening(terrain.door_at(*cell)) == 0) {
        arena.doors.push(terrain.door_at(*cell));
        ++arena.party.tally.secrets.done;
    }
}

bool Coop::has_strayed(const Arena& arena, const Player& bot) const {
    const Player* leader = leader_of(arena, bot);
    return leader != nullptr && !within(leader->position, bot.position, farthest_companion) &&
           within(leader->position, arena.party.haven.value().position, farthest_companion / 2);
}

void Coop::on_kill(Arena& arena, const Kill& kill) {
    if (!is_player(kill.victim)) {
        award_frag(arena, kill);
        lay_to_rest(arena, arena.enemies[index_of_enemy(kill.victim)]);
    }
}

void Coop::tick(Arena& arena) {
    arena.party.played += Ticks{party_size(arena) > 0 ? 1 : 0};
    if (arena.tick % std::chrono::seconds{1} == Ticks{0}) {
        move_haven(arena);
    }
    guide_.update(arena);
}

/// A level without an exit ends with its last enemy.
bool Coop::is_won(const Arena& arena) const {
    const Tally::Share kills = arena.party.tally.kills;
    return arena.party.left_by || (arena.map().exits.empty() && arena.map().is_for_coop() &&
                                   kills.done == kills.all && party_size(arena) > 0);
}

} // namespace raywire
