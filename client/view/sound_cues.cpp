#include "client/view/sound_cues.hpp"

#include "client/view/frames.hpp"
#include "client/view/item_looks.hpp"

#include <utility>

namespace raywire {
namespace {

constexpr std::size_t usual_most_cues = 256;

/// Bad news for `listener`'s team sounds other than good news.
Sound sound_of(const FlagEvent& event, Team listener) {
    const bool ours = event.flag == listener;
    switch (event.action) {
    case FlagAction::taken:
        return ours ? Sound::flag_lost : Sound::flag_taken;
    case FlagAction::captured:
        return ours ? Sound::capture_lost : Sound::capture_won;
    case FlagAction::dropped:
        return Sound::flag_dropped;
    case FlagAction::returned:
        break;
    }
    return Sound::flag_returned;
}

std::optional<Cue> cue_of(const Event& event, const WorldView& view) {
    using Kind = Event::Kind;
    const auto source = event.own ? std::nullopt : std::optional(event.position);
    switch (event.kind) {
    case Kind::shot:
        return Cue{shot_sound(event.weapon), source};
    case Kind::pickup:
        // Everyone hears of a key, by its own event.
        return spec_of(event.pickup).key == Lock::none
                   ? std::optional(Cue{looks_of(event.pickup).taken, source})
                   : std::nullopt;
    case Kind::key_found:
        return Cue{looks_of(event.pickup).taken};
    case Kind::cry:
        return Cue{cry_sound(event.enemy, event.cry), event.position};
    case Kind::secret_found:
        return Cue{Sound::secret_found};
    case Kind::wall_slides:
        return Cue{Sound::wall_slides, event.position};
    case Kind::door_locked:
        return Cue{Sound::door_locked};
    case Kind::death:
        return Cue{Sound::death, source};
    case Kind::spawn:
        return Cue{Sound::respawn, source};
    case Kind::explosion:
        return Cue{Sound::explosion, event.position};
    case Kind::door_opens:
        return Cue{Sound::door_open, event.position};
    case Kind::door_closes:
        return Cue{Sound::door_close, event.position};
    case Kind::hit_landed:
        return Cue{Sound::hit_confirm};
    case Kind::hurt:
        return Cue{Sound::hurt};
    case Kind::chat:
        return Cue{Sound::chat};
    case Kind::match_over:
        return Cue{view.match.rules.is_coop() ? Sound::level_done : Sound::match_end};
    case Kind::flag:
        return Cue{sound_of(view.flag_line.event, view.self.tag.team)};
    case Kind::impact:
    case Kind::wound:
        break;
    }
    return std::nullopt;
}

} // namespace

Track track_for(const WorldView& view) {
    constexpr std::array<Track, music_names.size()> tracks = {
        Track::castle, Track::garden, Track::night, Track::battle, Track::boss};
    const Rules& rules = view.match.rules;
    if (view.quest.tally.boss_health > 0) {
        return Track::boss;
    }
    if (const auto music = view.map->map.music) {
        return tracks.at(static_cast<std::size_t>(*music));
    }
    return rules.is_coop() ? Track::castle : rules.has_combat() ? Track::battle : Track::garden;
}

SoundCues::SoundCues() : strides_(player_limit) {
    cues_.reserve(usual_most_cues);
}

std::span<const Cue> SoundCues::observe(const WorldView& view) {
    cues_.clear();
    for (const Event& event : view.events) {
        if (const auto cue = cue_of(event, view)) {
            cues_.push_back({cue->sound, cue->position, cue->position && event.behind_wall});
        }
    }

    const SelfView& self = view.self;
    const bool has_feet = !self.spectating || self.following;
    if (stepped(self.tag.id, self.walked, self.speed) && has_feet) {
        cues_.push_back({Sound::step});
    }
    for (const PlayerView& player : view.players) {
        if (stepped(player.tag.id, player.walked, player.speed)) {
            cues_.push_back({Sound::step, player.position, !player.in_line_of_sight});
        }
    }

    const bool reloading = self.arsenal.reloading() && !self.dead_for;
    if (std::exchange(was_reloading_, reloading) != reloading && !self.dead_for) {
        cues_.push_back({Sound::empty_click});
    }
    return cues_;
}

bool SoundCues::stepped(PlayerId player, float walked, float speed) {
    const auto strides = static_cast<int>(walked / stride);
    int& before = strides_[static_cast<std::size_t>(player) % player_limit];
    return std::exchange(before, strides) != strides && speed > 0;
}

} // namespace raywire
