#include "client/session/replica.hpp"

#include "client/session/door_animation.hpp"
#include "common/sim/ray.hpp"

#include <utility>

namespace raywire {
namespace {

constexpr std::size_t kills_kept = 8;
constexpr std::size_t chat_kept = 48;
constexpr Ticks eyes_extrapolation{5};
/// The player has spawned by then, so on a slow link they start in haze.
constexpr Seconds longest_wait_for_chunks{1};

/// The line to fill in next. Past `most`, it is the oldest, whose strings keep their memory.
template <typename Line>
Line& next_line(std::vector<Line>& lines, std::size_t most) {
    if (lines.size() < most) {
        return lines.emplace_back();
    }
    std::rotate(lines.begin(), lines.begin() + 1, lines.end());
    return lines.back();
}

} // namespace

Replica::Replica() {
    view_.players.reserve(2 * max_entities);
    view_.enemies.reserve(4 * max_entities);
    view_.projectiles.reserve(max_entities);
    view_.pickups.reserve(2 * max_entities);
    view_.doors.reserve(2 * max_entities);
    view_.flags.reserve(flags_.size());
    view_.markers.reserve(markers_.rows.size());
    view_.events.reserve(256);
    view_.kills.reserve(kills_kept);
    view_.chat.reserve(chat_kept);
    view_.match.scores.reserve(standings_.rows.size());
}

void Replica::apply(const ServerMessage& message, Time now) {
    std::visit(Overloaded{[this](const message::Welcome& welcome) {
                              view_.own_id = welcome.player;
                              view_.server_name = welcome.server_name;
                              view_.votable_maps = welcome.votable_maps;
                          },
                          [this](const message::PlayerInfo& info) {
                              names_.learn(info);
                              // These point into the names.
                              view_.players.clear();
                              view_.markers.clear();
                              view_.match.scores.clear();
                              view_.self.tag = {};
                          },
                          [&](const message::Kill& kill) { add_kill(kill, now); },
                          [&](const message::Chat& chat) {
                              next_line(view_.chat, chat_kept) = {clock_at(now), chat.speaker,
                                                                  chat.team, chat.text};
                              new_chat_ = true;
                          },
                          [this](const Flag& flag) { flags_[side_of(flag.team)] = flag; },
                          [&](const FlagEvent& event) { add_flag_line(event, now); },
                          [this](const message::Standings& standings) { standings_ = standings; },
                          [this](const message::ClimateAt& climate) { climate_ = climate; },
                          [this](const message::Chunk& chunk) {
                              if (chunks_) {
                                  chunks_->add(chunk);
                              }
                          },
                          [this](const message::Markers& markers) { markers_ = markers; },
                          [](const auto& /*other*/) {}},
               message);
}

void Replica::leave_level() {
    view_.stage = Stage::downloading;
    view_.map.reset();
    view_.players.clear();
    view_.enemies.clear();
    view_.projectiles.clear();
    view_.pickups.clear();
    view_.flags.clear();
    view_.markers.clear();
    view_.doors.clear();
    view_.chunks.reset();
    view_.origin = {};
    chunks_.reset();
    waited_ = {};
    markers_ = {};
    flags_ = {};
    eyes_.reset();
    clock_ = {};
    entities_.clear();
    events_.clear();
    own_projectiles_.clear();
    quest_ = {};
}

void Replica::enter_level(const message::Level& announcement, SharedPack level) {
    leave_level();
    level_ = std::move(level);
    view_.stage = Stage::loading;
    view_.map = {level_, &level_->level().bundle};
    view_.match.rules = announcement.rules;
    view_.quest = {.cast = cast_of(view_.map->map, announcement.rules)};
    if (view_.map->map.endless) {
        chunks_ = std::make_unique<ChunkStore>(view_.map->map);
    }
    standings_ = {};
    climate_ = {announcement.tick, initial_climate(level_->level().bundle.map)};
}

void Replica::apply(const Snapshot& snapshot, bool own_shots_predicted) {
    const Sample sample{snapshot.tick, snapshot.position, snapshot.heading};
    if (!eyes_ || snapshot.vitals.player != vitals_.player) {
        eyes_.emplace(sample);
    } else {
        eyes_->add(sample);
    }
    vitals_ = snapshot.vitals;
    arsenal_ = snapshot.arsenal();
    read_doors(snapshot, terrain(), doors_);
    entities_.add(snapshot);
    events_.add(snapshot, own_shots_predicted && !vitals_.following);
}

void Replica::show(Time now, const Predictor* predictor) {
    const Seconds elapsed = now - shown_at_.value_or(now);
    shown_at_ = now;
    view_.clock = clock_at(now);
    view_.shift = {};
    view_.events.clear();
    if (std::exchange(new_chat_, false)) {
        view_.events.push_back({.kind = Event::Kind::chat});
    }
    if (std::exchange(new_flag_line_, false)) {
        view_.events.push_back({.kind = Event::Kind::flag});
    }
    if (!eyes_) {
        return;
    }
    predictor = vitals_.following ? nullptr : predictor;
    const Terrain& terrain = this->terrain();
    const Doors& doors = predictor != nullptr ? predictor->doors() : doors_;

    clock_.update(now, eyes_->newest().tick);
    view_.link.delay_ms = 1000 * Seconds(clock_.delay()).count();
    view_.server_seconds = std::chrono::duration<double>(render_time()).count();
    view_.climate =
        advanced(climate_.climate, std::max(0.0F, Seconds(render_time() - climate_.tick).count()));

    show_self(elapsed, predictor);
    if (!awaits_chunks(elapsed)) {
        view_.stage = Stage::playing;
    }
    show_match();
    if (view_.match.rules.is_coop()) {
        quest_.show(standings_.tally, render_time(), terrain, doors, view_);
    }
    animate_doors(doors, terrain, elapsed, view_);
    entities_.show(render_time(), elapsed, terrain, names_, view_);
    std::erase_if(view_.players,
                  [this](const PlayerView& player) { return player.tag.id == vitals_.player; });

    for (PlayerView& player : view_.players) {
        player.in_line_of_sight =
            line_is_clear(terrain, doors, eye_, view_.point_at(player.position), Blocks::sight);
    }
    show_flags();
    show_markers();
    events_.show(render_time(), terrain, doors, view_);
    if (predictor != nullptr && predictor->fired()) {
        const Weapon weapon = *predictor->fired();
        const Angle heading = shot_heading(spec_of(weapon), Angle::from_radians(view_.self.heading),
                                           predictor->arsenal().ammo_of(weapon));
        show_shot(weapon, eye_, heading, true, terrain, doors, view_);
        own_projectiles_.launch(weapon, eye_, heading);
    }
    own_projectiles_.show(elapsed, terrain, doors, view_);
    find_occluded_events(terrain, doors, view_);
}

void Replica::add_kill(const message::Kill& kill, Time now) {
    const PlayerTag killer = names_.tag_of(kill.killer);
    const PlayerTag victim = names_.tag_of(kill.victim);
    const bool suicide = kill.killer == kill.victim;
    KillLine& line = next_line(view_.kills, kills_kept);
    line.at = clock_at(now);
    line.killer = suicide ? std::string_view() : killer.name;
    line.by_enemy = !is_player(kill.killer);
    if (line.by_enemy && view_.map && index_of_enemy(kill.killer) < view_.map->map.enemies.size()) {
        line.killer = spec_of(view_.map->map.enemies[index_of_enemy(kill.killer)].kind).caption;
    }
    line.victim = victim.name;
    line.killer_team = killer.team;
    line.victim_team = victim.team;
    line.weapon = kill.weapon;
    line.by_self = !suicide && kill.killer == view_.own_id;
    line.of_self = kill.victim == view_.own_id;
}

void Replica::add_flag_line(const FlagEvent& event, Time now) {
    view_.flag_line.at = clock_at(now);
    view_.flag_line.event = event;
    view_.flag_line.player = event.player ? names_.tag_of(*event.player).name : std::string_view();
    new_flag_line_ = true;
}

void Replica::show_self(Seconds elapsed, const Predictor* predictor) {
    const Motion motion = predictor != nullptr ? Motion{predictor->position(), predictor->heading(),
                                                        predictor->speed()}
                                               : eyes_->at(render_time(), eyes_extrapolation);
    SelfView& self = view_.self;
    self.tag = names_.tag_of(vitals_.player);
    // Neither extrapolation nor a lying server may put the eye outside the map or in a wall.
    const Cell cell = motion.position.cell();
    if (!terrain().is_wall(cell) || (chunks_ && !terrain().contains(cell))) {
        eye_ = motion.position;
    }
    if (chunks_) {
        move_origin(eye_);
    }
    self.position = view_.place_of(eye_);
    self.heading = motion.heading;
    self.speed = motion.speed;
    self.walked += motion.speed * elapsed.count();
    self.health = vitals_.health;
    self.arsenal = predictor != nullptr ? predictor->arsenal() : arsenal_;
    self.since_shot += elapsed;
    self.shielded = vitals_.shielded;
    self.dead_for =
        vitals_.dead ? std::optional(self.dead_for.value_or(Seconds{}) + elapsed) : std::nullopt;
    self.spectating = vitals_.spectator || vitals_.following;
    self.following = vitals_.following;
    self.idle = vitals_.idle;
}

void Replica::move_origin(Point eye) {
    view_.chunks = chunks_->window_around(eye.cell());
    const Cell origin = view_.chunks->first.corner();
    view_.shift = wrapped(std::exchange(view_.origin, origin) - origin);
}

bool Replica::awaits_chunks(Seconds elapsed) {
    if (view_.stage == Stage::playing || !chunks_) {
        return false;
    }
    waited_ += elapsed;
    return waited_ < longest_wait_for_chunks &&
           view_.chunks->sight_from(view_.self.position) < farthest_sight;
}

void Replica::show_match() {
    MatchView& match = view_.match;
    if (standings_.over && !match.over) {
        view_.events.push_back({.kind = Event::Kind::match_over});
    }
    match.over = standings_.over;
    match.time_left.reset();
    if (standings_.deadline) {
        match.time_left = std::max(Seconds(*standings_.deadline - render_time()), {});
    }
    match.red_score = standings_.red_score;
    match.blue_score = standings_.blue_score;
    match.player_count = standings_.player_count;
    match.scores.clear();
    for (const message::Standings::Row& row : standings_.listed()) {
        match.scores.push_back(
            {names_.tag_of(row.player), row.frags, row.deaths, row.ping_ms, row.captures});
    }
}

void Replica::show_flags() {
    view_.flags.clear();
    for (const std::optional<Flag>& flag : flags_) {
        if (!flag) {
            continue;
        }
        FlagView& shown = view_.flags.emplace_back(
            FlagView{flag->team, flag->state, flag->base.in_cells(), flag->position.in_cells(),
                     flag->carrier, flag->state != FlagState::carried});
        for (const PlayerView& player : view_.players) {
            if (shown.is_carried_by(player.tag.id)) {
                shown.position = player.position;
                shown.in_view = true;
            }
        }
    }
}

void Replica::show_markers() {
    view_.markers.clear();
    for (const message::Markers::Row& row : markers_.listed()) {
        MarkerView& marker = view_.markers.emplace_back(
            MarkerView{names_.tag_of(row.player), view_.place_of(Point::centre_of(row.cell))});
        for (const PlayerView& player : view_.players) {
            if (player.tag.id == row.player && player.in_line_of_sight) {
                marker.position = player.position;
            }
        }
    }
}

Seconds Replica::clock_at(Time now) {
    first_time_ = first_time_.value_or(now);
    return now - *first_time_;
}

} // namespace raywire
