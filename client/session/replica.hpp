// The client's copy of the game, built from what the server says. A live session and a replay feed
// it the same messages and snapshots.
#pragma once

#include "client/session/chunk_store.hpp"
#include "client/session/entity_interpolator.hpp"
#include "client/session/event_queue.hpp"
#include "client/session/own_projectiles.hpp"
#include "client/session/playout_clock.hpp"
#include "client/session/predictor.hpp"
#include "client/session/quest_tracker.hpp"
#include "common/net/level_pack.hpp"

namespace raywire {

class Replica {
public:
    Replica();

    WorldView& view() { return view_; }
    const WorldView& view() const { return view_; }
    FineTicks render_time() const { return clock_.render_time(); }

    /// Valid from `enter_level` to `leave_level`.
    const Terrain& terrain() const {
        return chunks_ ? chunks_->terrain() : level_->level().terrain_for(view_.match.rules);
    }

    /// Any message but those of a download. Throws std::runtime_error for a malformed chunk.
    void apply(const ServerMessage& message, Time now);
    void leave_level();
    void enter_level(const message::Level& announcement, SharedPack level);
    /// With `own_shots_predicted`, the server's report of them is left out.
    void apply(const Snapshot& snapshot, bool own_shots_predicted);

    /// Brings the view up to `now`. Without a `predictor`, the eyes move as others do.
    void show(Time now, const Predictor* predictor);

private:
    void add_kill(const message::Kill& kill, Time now);
    void add_flag_line(const FlagEvent& event, Time now);
    void show_self(Seconds elapsed, const Predictor* predictor);
    void show_match();
    void show_flags();
    void show_markers();
    void move_origin(Point eye);
    bool awaits_chunks(Seconds elapsed);
    Seconds clock_at(Time now);

    WorldView view_;
    PlayerNames names_;
    message::Standings standings_;
    message::ClimateAt climate_;
    message::Markers markers_;
    std::array<std::optional<Flag>, 2> flags_;
    bool new_chat_ = false;
    bool new_flag_line_ = false;
    std::optional<Time> first_time_;
    std::optional<Time> shown_at_;

    SharedPack level_;
    std::unique_ptr<ChunkStore> chunks_; ///< In an endless level.
    Seconds waited_{};                   ///< For its first chunks.
    PlayoutClock clock_;
    EntityInterpolator entities_;
    EventQueue events_;
    OwnProjectiles own_projectiles_;
    QuestTracker quest_;
    Doors doors_;
    std::optional<InterpolationBuffer> eyes_; ///< Set from the level's first snapshot on.
    Point eye_;                               ///< As shown.
    Vitals vitals_;
    Arsenal arsenal_;
};

} // namespace raywire
