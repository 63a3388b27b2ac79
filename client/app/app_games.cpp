// How the App starts and ends games, and finds a saved one to offer.
#include "client/app/app.hpp"
#include "client/game/captures.hpp"
#include "common/text/printable.hpp"

#include <spdlog/spdlog.h>

namespace raywire {

GameRequest with_recording(GameRequest request, const Settings& settings) {
    if (settings.record_replays && request.player.record_to.empty() &&
        !std::holds_alternative<ReplayRequest>(request.way)) {
        request.player.record_to = dated_path(replay_folder(), replay_extension);
    }
    return request;
}

void App::grant(const MenuRequest& request) {
    if (const auto* game = std::get_if<GameRequest>(&request)) {
        start_game(*game);
    } else if (const auto* climate = std::get_if<Climate>(&request)) {
        game_->set_climate(*climate);
    } else if (const auto* say = std::get_if<SayRequest>(&request)) {
        game_->say(say->line);
        if (say->closes_menu) {
            menu_.close();
        }
    } else if (std::holds_alternative<LeaveRequest>(request)) {
        leave_game();
    } else if (std::holds_alternative<QuitRequest>(request)) {
        quit_ = true;
    }
}

void App::start_game(GameRequest request) {
    leave_game();
    request.player.name = settings_.name;
    request.player.simulated_lag = options_.link.simulated_lag;
    request.player.simulated_loss = options_.link.simulated_loss;
    if (request.player.record_to.parent_path() == replay_folder()) {
        request.player.record_to.clear(); // A second try must not write over the first.
    }
    request = with_recording(std::move(request), settings_);
    starting_stage_ =
        std::holds_alternative<JoinRequest>(request.way) ? Stage::connecting : Stage::loading;
    starting_ = worker_.run([request] { return std::make_unique<RunningGame>(request); });
    menu_.close();
}

void App::finish_starting() {
    if (!is_done(starting_)) {
        return;
    }
    try {
        game_ = starting_.get();
    } catch (const std::runtime_error& error) {
        spdlog::warn("{}", printable(error.what()));
        menu_.tell("Could not start", error.what());
    }
}

void App::note_joining() {
    if (std::exchange(joined_, true)) {
        return;
    }
    if (const Invitation* invitation = game_->invitation(); invitation && invitation->port) {
        menu_.invite();
    }
    if (!game_->address().empty()) {
        spdlog::info("joined {} at {}", game_->view().server_name, printable(game_->address()));
        if (!options_.unattended) {
            settings_.remember_server(std::string(game_->address()));
            preferences_.save();
        }
    }
}

void App::end_game(const Ending& ending) {
    const GameRequest& request = game_->request();
    const bool password_was_given = from_command_line_ && !request.player.password.empty();
    const bool is_question = ending.cause == Ending::Cause::new_key ||
                             (ending.cause == Ending::Cause::password && !password_was_given);
    if (options_.unattended || (from_command_line_ && !joined_ && !is_question)) {
        throw std::runtime_error(ending.sentence);
    }
    spdlog::warn("{}", printable(ending.sentence));
    if (is_question) {
        menu_.ask(ending, request);
    } else if (!game_->address().empty()) {
        menu_.offer_retry(joined_ ? "Disconnected" : "Could not join", ending.sentence,
                          joined_ ? "Reconnect" : "Try again", request);
    } else {
        menu_.tell(joined_ ? "Disconnected" : "Could not join", ending.sentence);
    }
    leave_game();
}

void App::leave_game() {
    starting_ = {};
    loader_.reset();
    presentation_.reset();
    worker_.discard(std::move(game_));
    look_for_save();
    chat_ = {};
    from_command_line_ = false;
    joined_ = false;
    played_ = {};
}

/// On the worker, and so after a game that was left has been saved.
void App::look_for_save() {
    if (!options_.unattended) {
        latest_save_ = worker_.run([] { return SaveFolder::for_player().latest(); });
    }
}

void App::offer_save() {
    if (is_done(latest_save_)) {
        const SaveFolder::Finding found = latest_save_.get();
        if (!found.problem.empty()) {
            spdlog::warn("{}", found.problem);
        }
        menu_.offer_save(found);
    }
}

} // namespace raywire
