#include "client/app/running_game.hpp"

#include "client/app/map_source.hpp"
#include "client/menu/sentence.hpp"

#include <algorithm>

namespace raywire {
namespace {

/// A game on this machine waits out a longer stall, so that nobody is shot during it.
constexpr Duration longest_local_step = std::chrono::milliseconds(250);
constexpr Duration climate_round_trip = std::chrono::milliseconds(300);
constexpr Duration seek_step = std::chrono::seconds(5);
constexpr float slowest_replay = 0.25F;
constexpr float fastest_replay = 8;

} // namespace

RunningGame::RunningGame(GameRequest request) : request_(std::move(request)) {
    std::visit([this](const auto& way) { start(way); }, request_.way);
}

void RunningGame::start(const AloneRequest& alone) {
    const bool is_saved = alone.saves && !alone.watch && !request_.player.spectate;
    auto saves = is_saved ? std::optional(SaveFolder::for_player()) : std::nullopt;
    LoadedMap map = load(alone.map, saves);
    if (alone.watch) {
        watcher_.emplace(map.paths);
        map.bundle.chapter.reset(); // It is the one level that is being edited.
    }
    MatchOptions match = alone.match;
    if (const auto& chapter = map.bundle.chapter; chapter && chapter->resumed) {
        match.rules.difficulty =
            alone.sets_difficulty ? match.rules.difficulty : chapter->resumed->difficulty;
        match.bots =
            alone.sets_bots ? match.bots : std::min(chapter->resumed->bots, most_bots_alone);
    }
    auto game = play_alone(std::move(map.bundle), match, request_.player, std::move(saves));
    local_ = game.get();
    game_ = std::move(game);
}

void RunningGame::start(const HostRequest& host) {
    game_ =
        host_game(load(host.map, hosted_saves()).bundle, host.match, host.host, request_.player);
}

LoadedMap RunningGame::load(const MapChoice& choice, const std::optional<SaveFolder>& saves) {
    ResumedMap resumed = load_choice(choice, saves);
    if (!resumed.problem.empty()) {
        save_problem_ = as_sentence(resumed.problem);
    }
    return std::move(resumed.map);
}

void RunningGame::start(const JoinRequest& join) {
    game_ = join_server(join.address, request_.player);
}

void RunningGame::start(const ReplayRequest& replay) {
    auto game = watch_replay(replay.file);
    replay_ = game.get();
    game_ = std::move(game);
}

std::string_view RunningGame::address() const {
    const auto* join = std::get_if<JoinRequest>(&request_.way);
    return join != nullptr ? std::string_view(join->address) : std::string_view();
}

std::string_view RunningGame::map_mistake() const {
    return watcher_ ? std::string_view(watcher_->mistake()) : std::string_view();
}

std::optional<hud::ReplayStatus> RunningGame::replay_status() const {
    if (replay_ == nullptr) {
        return std::nullopt;
    }
    return hud::ReplayStatus{replay_->position(), replay_->length(), replay_speed_, replay_paused_};
}

void RunningGame::reload_if_saved(Duration elapsed) {
    if (SharedPack level = watcher_ ? watcher_->poll(elapsed) : nullptr) {
        replaced_map_ = view().map;
        local_->change_map(std::move(level), true);
    }
    if (view().map != replaced_map_) {
        replaced_map_.reset();
    }
}

bool RunningGame::stands_still(bool away) const {
    return view().stage == Stage::playing && !is_networked() && !replaced_map_ &&
           (away || replay_paused_);
}

bool RunningGame::update(Duration elapsed, const Intent& intent, bool away) {
    if (replay_ != nullptr) {
        const double speed = away || replay_paused_ ? 0 : replay_speed_;
        const Duration step = std::min(elapsed, longest_local_step);
        game_->update(std::chrono::round<Duration>(step * speed), {});
        return true;
    }
    if (local_ != nullptr) {
        reload_if_saved(elapsed);
        if (stands_still(away)) {
            return false;
        }
        elapsed = std::min(elapsed, longest_local_step);
        climate_in_transit_ -= std::min(climate_in_transit_, elapsed);
    }
    game_->update(elapsed, intent);
    return true;
}

void RunningGame::control_replay(const Controls& controls) {
    if (replay_ == nullptr) {
        return;
    }
    replay_paused_ ^= controls.pressed(Action::fire);
    if (controls.pressed(Action::forward)) {
        replay_speed_ = std::min(replay_speed_ * 2, fastest_replay);
    }
    if (controls.pressed(Action::back)) {
        replay_speed_ = std::max(replay_speed_ / 2, slowest_replay);
    }
    const int steps = int{controls.pressed(Action::turn_right) || controls.pressed(Action::right)} -
                      int{controls.pressed(Action::turn_left) || controls.pressed(Action::left)};
    if (steps != 0) {
        const Duration jump = steps * seek_step * (controls.held(Action::run) ? 12 : 1);
        seek(replay_->position() + jump);
    }
}

void RunningGame::seek(Duration position) {
    if (replay_ != nullptr) {
        replay_->seek(std::clamp(position, Duration(0), replay_->length()));
    }
}

void RunningGame::start_new_city() {
    if (local_ == nullptr || !view().chunks || replaced_map_) {
        return;
    }
    replaced_map_ = view().map;
    MapBundle next = *replaced_map_;
    next.map.endless.value().seed = random_seed();
    local_->change_map(std::make_shared<LevelPack>(std::move(next)), false);
}

void RunningGame::set_climate(const Climate& climate) {
    if (local_ != nullptr) {
        local_->set_climate(climate);
        climate_set_ = climate;
        climate_in_transit_ = climate_round_trip;
    }
}

const Climate& RunningGame::climate() const {
    return climate_in_transit_ > Duration(0) ? climate_set_ : view().climate;
}

} // namespace raywire
