// A game of any kind, with what its kind adds: pausing, a watched map, or a replay's controls.
#pragma once

#include "client/app/map_watcher.hpp"
#include "client/hud/replay_bar.hpp"
#include "client/input/controls.hpp"
#include "client/menu/game_request.hpp"

namespace raywire {

/// It needs no window, and may be made on one thread and used on another.
class RunningGame {
public:
    /// Slow for a large map. Throws std::runtime_error for what can be told at once, such as a
    /// mistake in the map.
    explicit RunningGame(GameRequest request);

    const GameRequest& request() const { return request_; }
    const WorldView& view() const { return game_->view(); }
    bool alone() const { return local_ != nullptr; }
    /// Whether its time passes even while nobody updates it.
    bool is_networked() const { return local_ == nullptr && replay_ == nullptr; }
    bool watches_map() const { return watcher_.has_value(); }
    /// The address that was joined; empty for the other kinds.
    std::string_view address() const;
    bool has_new_key() const { return game_->has_new_key(); }
    const Invitation* invitation() const { return game_->invitation(); }
    std::string_view map_mistake() const;
    /// Why a saved game could not be used; empty if there was none, or it could.
    std::string_view save_problem() const { return save_problem_; }
    bool failed_to_save() const { return local_ != nullptr && local_->failed_to_save(); }
    std::optional<hud::ReplayStatus> replay_status() const;

    /// A game on this machine stands still while the player is `away`. Returns whether the view
    /// is new, with events of its own.
    bool update(Duration elapsed, const Intent& intent, bool away);
    bool stands_still(bool away) const;
    /// Pauses, seeks and sets the speed, if this is a replay.
    void control_replay(const Controls& controls);
    void seek(Duration position);

    void ready_to_play() { game_->ready_to_play(); }
    void say(std::string_view text) { game_->say(text); }
    /// Alone in an endless map, it starts again with another seed. Otherwise it does nothing.
    void start_new_city();
    void set_climate(const Climate& climate);
    /// The view's, or one that was set and has yet to come back from the server.
    const Climate& climate() const;

private:
    void start(const AloneRequest& alone);
    void start(const HostRequest& host);
    void start(const JoinRequest& join);
    void start(const ReplayRequest& replay);
    LoadedMap load(const MapChoice& choice, const std::optional<SaveFolder>& saves);
    void reload_if_saved(Duration elapsed);

    GameRequest request_;
    std::unique_ptr<Game> game_;
    LocalGame* local_ = nullptr;   ///< `game_`, if it is of this kind.
    ReplayGame* replay_ = nullptr; ///< Likewise.

    std::string save_problem_;
    std::optional<MapWatcher> watcher_;
    std::shared_ptr<const MapBundle> replaced_map_; ///< Until the reloaded one has arrived.
    Climate climate_set_;
    Duration climate_in_transit_{};
    float replay_speed_ = 1;
    bool replay_paused_ = false;
};

} // namespace raywire
