#include "server/game/match.hpp"

#include "server/arena/chunk_loading.hpp"
#include "server/arena/combat.hpp"
#include "server/arena/company.hpp"
#include "server/arena/pickups.hpp"
#include "server/arena/spectating.hpp"
#include "server/arena/walking.hpp"
#include "server/game/saving.hpp"
#include "server/game/spawning.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace raywire {
namespace {

constexpr Ticks balance_interval{15};
/// A change of team is a new life, so it must not be had at will.
constexpr Ticks between_team_changes = std::chrono::seconds{5};

} // namespace

Match::Match(SharedLevel level, const Rules& rules, std::uint64_t seed) : random_(seed) {
    arena_.projectiles.reserve(64);
    arena_.effects.reserve(128);
    arena_.kills.reserve(16);
    change_level(std::make_shared<Layout>(std::move(level), rules), false);
}

Player& Match::add_player(std::string_view name, bool bot) {
    Player& player = arena_.roster.add(name, bot);
    player.arrived = arena_.tick;
    return player;
}

void Match::enter(Player& player, bool as_spectator) {
    const Terrain& terrain = arena_.terrain();
    const bool was_here = std::erase(keeping_places_, player.id) > 0;
    const bool resumes = std::exchange(player.resumes, false) && !as_spectator;
    if (arena_.streamed && (was_here || resumes)) {
        load_around(arena_, player.position);
    }
    const bool keeps_place = was_here && !terrain.is_wall(player.position.cell());
    if (!as_spectator && arena_.rules.has_teams() && player.team == Team::none) {
        set_team(player, team_for(arena_.roster, player));
    }
    place(player,
          keeps_place || resumes ? SpawnPoint{terrain.settled(player.position), player.heading}
                                 : choose_spawn(player, as_spectator),
          as_spectator ? Presence::spectator : Presence::alive);
    if (!resumes) {
        equip(player);
    }
    if (!as_spectator) {
        arena_.show(EffectKind::spawn, player);
    }
}

void Match::remove_player(PlayerId id) {
    take_off_field(player_with(id));
    std::erase(keeping_places_, id);
    arena_.roster.remove(id);
    index_bodies();
}

void Match::bench(Player& player) {
    take_off_field(player);
    place(player, {player.position, player.heading}, Presence::spectator);
}

void Match::mark_absent(Player& player) {
    take_off_field(player);
    player.resumes |= player.alive();
    player.presence = Presence::away;
    arena_.roster.set_absent(player, true);
}

void Match::set_team(Player& player, Team team) {
    arena_.roster.set_team(player, team);
    player.joined_team = arena_.tick;
}

void Match::restart() {
    reset_round();
    std::vector<Player*> players(arena_.roster.all().begin(), arena_.roster.all().end());
    std::erase_if(players, [](const Player* player) { return !player->has_body(); });
    if (const auto first = std::ranges::min_element(players, {}, &Player::bot);
        first != players.end()) {
        meeting_place_ = (*first)->position;
    }
    for (Player* player : players) {
        player->presence = Presence::away;
    }
    for (Player* player : players) {
        enter(*player, false);
    }
    meeting_place_.reset();
}

void Match::change_level(SharedLayout layout, bool keep_places) {
    const std::optional<Chapter>& chapter = layout->level->bundle.chapter;
    const bool goes_on = arena_.over && chapter && arena_.level->bundle.chapter &&
                         chapter->follows(*arena_.level->bundle.chapter);
    const bool resumes = chapter && chapter->resumed && layout->level != arena_.level;
    layout_ = std::move(layout);
    arena_.level = layout_->level;
    arena_.rules = layout_->rules;
    arena_.climate = initial_climate(arena_.map());
    const std::optional<Placement>& placement = layout_->placement;
    arena_.streamed = placement ? nullptr : std::make_unique<Terrain>(arena_.map());
    lay_pickups(arena_, placement && arena_.rules.has_combat() ? placement->pickups(random_)
                                                               : std::vector<Pickup>());
    reset_round(goes_on);
    if (resumes) {
        restore(arena_, *chapter->resumed);
        index_bodies();
    }
    if (!keep_places) {
        keeping_places_.clear();
    }
    for (Player* player : arena_.roster.all()) {
        if (keep_places && player->presence != Presence::away) {
            keeping_places_.push_back(player->id);
        }
        player->presence = Presence::away;
    }
}

void Match::begin_tick() {
    ++arena_.tick;
    arena_.in_tick = true;
    arena_.kills.clear();
    arena_.team_changes.clear();
    arena_.flag_events.clear();
    std::erase_if(arena_.effects, [this](const Effect& effect) {
        return effect.tick + effect_life <= arena_.tick;
    });
    index_bodies();
    for (const Player* player : arena_.roster.all()) {
        if (player->has_body()) {
            arena_.doors.hold_for(arena_.terrain(), player->position);
        }
    }
}

void Match::run(Player& player, const Command& command, const Surroundings* known) {
    const bool trigger_pulled = command.fire && !player.trigger_held;
    player.trigger_held = command.fire;
    switch (player.presence) {
    case Presence::alive:
        walk(arena_, player, command, known);
        if (arena_.armed()) {
            if (const auto shot = step_weapons(player.arsenal, command.fire, command.weapon)) {
                fire(arena_, player, *shot, command.seen_at);
            }
            if (command.use) {
                mode_->on_use(arena_, player);
            }
        }
        break;
    case Presence::dead:
        if (trigger_pulled && arena_.tick >= player.since + shortest_death) {
            enter(player, false);
        }
        break;
    case Presence::spectator:
        move_spectator(arena_, player, command, trigger_pulled);
        break;
    case Presence::away:
        break;
    }
}

void Match::end_tick() {
    if (!arena_.over) {
        mode_->act(arena_);
    }
    fly_projectiles(arena_);
    score_kills();
    for (Player* player : arena_.roster.all()) {
        if (player->alive()) {
            collect_pickups(arena_, *player);
        } else if (player->presence == Presence::spectator) {
            follow_leader(arena_, *player);
        } else if (player->has_body() && arena_.tick >= player->since + longest_death) {
            enter(*player, false);
        }
        player->history_at(arena_.tick) = player->position;
    }
    arena_.doors.step();
    if (arena_.streamed) {
        stream_chunks(arena_);
    }
    recall_bots();
    if (!arena_.over) {
        balance_teams();
        mode_->tick(arena_);
        check_limits();
    }
    advance_climate();
    arena_.in_tick = false;
}

void Match::reset_round(bool carries_over) {
    arena_.over = false;
    arena_.team_scores = {};
    arena_.projectiles.clear();
    arena_.flags.clear();
    arena_.effects.clear();
    arena_.doors.shut_all();
    arena_.doors.keys = {};
    arena_.enemies.clear();
    arena_.party = {.weapons = carries_over ? arena_.party.weapons : WeaponSet()};
    if (std::erase_if(arena_.pickups, std::mem_fn(&PlacedPickup::dropped)) > 0) {
        index_pickups(arena_);
    }
    for (PlacedPickup& pickup : arena_.pickups) {
        pickup.returns = {};
    }
    for (Player* player : arena_.roster.all()) {
        static_cast<Score&>(*player) = {};
        player->resumes = false;
        if (carries_over) {
            carry_over(*player);
        } else {
            player->health = 0;
            player->arsenal = {};
        }
        // Teams are dealt anew as players enter, which evens them.
        if (player->team != Team::none) {
            arena_.roster.set_team(*player, Team::none);
        }
    }
    mode_ = make_mode(arena_, *layout_, random_);
    index_bodies();
    const bool timed = arena_.rules.has_combat() && arena_.rules.time_limit.count() > 0;
    deadline_ = timed ? std::optional(arena_.tick + arena_.rules.time_limit) : std::nullopt;
}

void Match::take_off_field(const Player& player) {
    mode_->on_leave(arena_, player);
    // Their id may be given to someone else at once, and their enemies may become friends.
    std::erase_if(arena_.projectiles, [&player](const Projectile& projectile) {
        return projectile.owner == player.id;
    });
}

void Match::balance_teams() {
    if (!arena_.rules.has_teams() || arena_.tick % balance_interval != Ticks{0}) {
        return;
    }
    for (Player* player : balancer_.next_changes(arena_)) {
        if (player == nullptr) {
            continue;
        }
        take_off_field(*player);
        set_team(*player, opponent_of(player->team));
        const bool wanted = player->wanted_team == player->team;
        player->wanted_team = wanted ? player->team : Team::none;
        player->may_change_team = arena_.tick + between_team_changes;
        arena_.team_changes.push_back({player->id, wanted});
        enter(*player, false);
    }
}

SpawnPoint Match::choose_spawn(const Player& player, bool as_spectator) {
    return layout_->placement
               ? spawn_on_map(arena_, *mode_, *layout_->placement, player, as_spectator, random_)
               : spawn_in_company(arena_, player, meeting_place_);
}

void Match::place(Player& player, SpawnPoint start, Presence presence) {
    if (arena_.streamed) {
        load_around(arena_, start.position);
    }
    player.presence = presence;
    player.faction = arena_.rules.is_coop() ? Faction::party : Faction::none;
    player.since = arena_.tick;
    player.position = start.position;
    player.heading = player.spawn_heading = start.heading;
    player.history.fill(start.position);
    player.following.reset();
    player.contact.reset();
    ++player.life;
}

void Match::equip(Player& player) {
    mode_->equip(arena_, player);
    player.shield_until = arena_.tick + (arena_.rules.has_combat() ? spawn_protection : Ticks{0});
}

void Match::recall_bots() {
    if (arena_.tick % std::chrono::seconds{1} != Ticks{0}) {
        return;
    }
    for (Player* player : arena_.roster.all()) {
        if (player->bot && player->alive() &&
            (arena_.streamed ? is_left_behind(arena_, *player)
                             : mode_->has_strayed(arena_, *player))) {
            teleport(*player, choose_spawn(*player, false));
            arena_.show(EffectKind::spawn, *player);
        }
    }
}

void Match::index_bodies() {
    arena_.bodies.reset(arena_.roster.size() + arena_.enemies.size());
    if (!arena_.rules.has_combat()) {
        return;
    }
    for (Player* player : arena_.roster.all()) {
        if (player->alive()) {
            arena_.bodies.insert(player->position, player);
        }
    }
    for (Enemy& enemy : arena_.enemies) {
        if (enemy.alive()) {
            arena_.bodies.insert(enemy.position, &enemy);
        }
    }
}

void Match::score_kills() {
    for (const Kill& kill : arena_.kills) {
        if (Player* victim = arena_.roster.find(kill.victim)) {
            ++victim->deaths;
        }
        mode_->on_kill(arena_, kill);
    }
}

void Match::check_limits() {
    if ((deadline_ && arena_.tick >= *deadline_) || mode_->is_won(arena_)) {
        arena_.over = true;
        deadline_ = arena_.tick + intermission;
    }
}

void Match::advance_climate() {
    // Once a second: a float would lose most of a single tick's share of a long day.
    if (arena_.tick % std::chrono::seconds{1} == Ticks{0}) {
        arena_.climate = advanced(arena_.climate, 1);
    }
}

} // namespace raywire
