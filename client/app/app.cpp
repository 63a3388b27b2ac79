#include "client/app/app.hpp"

#include "client/hud/caption.hpp"
#include "client/hud/feeds.hpp"
#include "client/hud/notices.hpp"
#include "client/view/item_looks.hpp"
#include "client/view/sheets.hpp"

namespace raywire {
namespace {

constexpr std::chrono::seconds warning_shown_for{10};

} // namespace

App::App(Window& window, Preferences& preferences, std::unique_ptr<RunningGame> first_game,
         const AppOptions& options)
    : window_(window), preferences_(preferences), settings_(preferences.settings()),
      options_(options), audio_(all_sound_designs()), menu_(settings_),
      game_(std::move(first_game)), from_command_line_(game_ != nullptr),
      stall_guard_([this](Duration elapsed) {
          if (game_ && game_->is_networked()) {
              game_->update(elapsed, {}, true);
          }
      }) {
    window_.set_icon(load_asset("icon"));
    look_for_save();
}

FrameResult App::frame(Duration elapsed) {
    // These two may block for long, and leave the game to the stall guard.
    const Devices& devices = window_.poll(pacer_.idle());
    advance_loading(elapsed);

    const auto turn = stall_guard_.take_turn();
    ui_input_.update(devices, elapsed);
    const Controls controls = take_controls(devices, elapsed);
    obey_shortcuts(devices, controls);
    offer_save();
    finish_starting();
    advance_game(controls, elapsed);

    const bool used = !unfocused() && (devices.in_use() || ui_input_.pointer_moved());
    const bool drawn =
        pacer_.should_draw(elapsed, pace(), used || window_.damaged()) && !window_.minimised();
    if (drawn) {
        draw_world();
        draw_overlay(devices, controls);
        if (std::exchange(wants_screenshot_, false)) {
            screenshots_.take(window_.size(), worker_);
        }
    }
    apply_settings();
    if (quit_ || !drawn) {
        return quit_ ? FrameResult::quit : FrameResult::skipped;
    }
    return playing() || shows_title() ? FrameResult::playing : FrameResult::waiting;
}

void App::save_settings() {
    if (!options_.unattended) {
        remember_window();
        preferences_.save();
    }
}

bool App::playing() const {
    return game_ && game_->view().stage == Stage::playing && presentation_ &&
           presentation_->is_of(game_->view());
}

bool App::reloading() const {
    return game_ && game_->watches_map() && !playing() && presentation_ &&
           presentation_->has_drawn();
}

Pace App::pace() const {
    if (options_.unattended) {
        return Pace::full;
    }
    if (playing() && game_->stands_still(away()) && !menu_.is_on_servers()) {
        return Pace::still;
    }
    return unfocused() && !loader_ ? Pace::background : Pace::full;
}

Viewport App::viewport() const {
    return {window_.size(), settings_.render_scale * resolution_.factor()};
}

void App::advance_loading(Duration elapsed) {
    if (loader_) {
        loader_->advance(viewport());
    } else if (backdrop_) {
        backdrop_->advance(elapsed, window_.size());
    }
}

Controls App::take_controls(const Devices& devices, Duration elapsed) {
    if (unfocused()) {
        return {};
    }
    Controls controls = read_controls(devices, settings_.controls, elapsed);
    const bool keys_are_taken = chat_.is_open() || menu_.typing() || menu_.is_on_settings();
    wants_screenshot_ |= controls.pressed(Action::screenshot) && !keys_are_taken;
    if (menu_.is_open() || chat_.is_open()) {
        settings_.fullscreen ^= controls.pressed(Action::fullscreen) && !keys_are_taken;
        trigger_locked_ = true;
        return {};
    }
    // A click that closes the menu, or that seeks in a replay, must not also count as firing.
    trigger_locked_ &= controls.held(Action::fire) && !controls.pressed(Action::fire);
    const bool pointing = game_ && game_->replay_status() && devices.held(Button::mouse_left);
    if (trigger_locked_ || pointing) {
        controls.ignore(Action::fire);
    }
    return controls;
}

void App::obey_shortcuts(const Devices& devices, const Controls& controls) {
    settings_.fullscreen ^= controls.pressed(Action::fullscreen);
    settings_.minimap ^= controls.pressed(Action::minimap);
    settings_.graph ^= controls.pressed(Action::graph);

    const bool escape = devices.pressed(Button::escape) && !menu_.is_open() && !chat_.is_open();
    menu_just_opened_ = escape || controls.pressed(Action::menu);
    if (escape && settings_.controls.scheme == Scheme::classic) {
        quit_ = true;
    } else if (menu_just_opened_) {
        if (!playing()) {
            leave_game();
        }
        menu_.open();
    } else if (controls.pressed(Action::chat) && playing() && !game_->replay_status()) {
        chat_.open();
    } else if (controls.pressed(Action::new_city) && playing()) {
        game_->start_new_city();
    }
}

void App::advance_game(const Controls& controls, Duration elapsed) {
    if (!game_) {
        return;
    }
    follow_map();
    // A game on this machine waits for its map.
    if (!game_ || (loader_ && !game_->is_networked())) {
        return;
    }
    Intent intent = playing() ? presentation_->steer(controls, game_->view()) : Intent{};
    if (options_.runs && playing()) {
        intent = {.forward = 1, .run = true};
    }
    game_->control_replay(controls);
    if (controls.pressed(Action::use) && playing() && game_->view().match.rules.is_coop()) {
        audio_.play(Sound::knock);
    }
    const bool moved = game_->update(elapsed, intent, away());

    const WorldView& view = game_->view();
    if (view.stage == Stage::ended) {
        end_game(view.ending);
    } else if (moved && playing()) {
        note_joining();
        presentation_->observe(view, elapsed, audio_);
        played_ += elapsed;
    }
}

void App::follow_map() {
    const WorldView& view = game_->view();
    if (loader_ && view.map != nullptr && loader_->map() != view.map) {
        loader_.reset();
    }
    if (!loader_ && view.map != nullptr && !(presentation_ && presentation_->is_of(view))) {
        if (!reloading()) {
            presentation_.reset();
        }
        loader_.emplace(worker_, view.map, RendererLoader::Sprites::with_moving, view.match.rules);
        backdrop_.reset();
    }
    try {
        if (auto renderer = loader_ ? loader_->take() : std::nullopt) {
            presentation_.emplace(loader_->map(), loader_->rules(), std::move(*renderer), worker_);
            loader_.reset();
        }
    } catch (const std::runtime_error& error) {
        end_game({.sentence = error.what()});
        return;
    }
    if (view.stage == Stage::loading && presentation_ && presentation_->is_of(view)) {
        game_->ready_to_play();
    }
}

void App::draw_world() {
    if (playing()) {
        if (!menu_.is_open() || settings_.hold_frame_rate == 0) {
            resolution_.observe(window_.last_frame().drawn, settings_.hold_frame_rate);
        }
        presentation_->draw_world(*game_, settings_, viewport());
    } else if (reloading()) {
        presentation_->redraw_world(viewport());
    } else if (!game_ && !starting_.valid()) {
        (backdrop_ ? *backdrop_ : backdrop_.emplace(worker_)).draw(window_.size());
    }
}

void App::draw_waiting(Canvas& canvas) {
    if (reloading()) {
        hud::draw_caption(canvas, "Reloading the map");
    } else if (game_) {
        hud::draw_progress(canvas, game_->view(), game_->address());
    } else if (starting_.valid()) {
        hud::draw_progress(canvas, {.stage = starting_stage_}, "");
    } else if (!backdrop_ || !backdrop_->loaded()) {
        canvas.fill({{0, 0}, canvas.size()}, palette::night);
    }
}

void App::draw_overlay(const Devices& devices, const Controls& controls) {
    Canvas canvas = overlay_.begin(window_.size());
    if (playing()) {
        draw_hud(canvas, devices, controls);
    } else {
        draw_waiting(canvas);
    }
    MenuRequest request;
    if (menu_.is_open() && !menu_just_opened_) {
        request = menu_.draw(canvas, ui_input_,
                             {playing() ? &game_->view() : nullptr, playing() && game_->alone(),
                              playing() && game_->has_new_key() ? &game_->request() : nullptr,
                              playing() ? game_->invitation() : nullptr});
        if (menu_.clicked()) {
            audio_.play(Sound::menu_click);
        }
    } else if (chat_.is_open()) {
        if (const auto message = chat_.draw(canvas, hud::chat_entry_box(canvas), ui_input_)) {
            game_->say(*message);
        }
    }
    if (!wants_screenshot_) {
        screenshots_.draw_notice(canvas);
    }
    overlay_.finish();
    grant(request);
}

void App::draw_hud(Canvas& canvas, const Devices& devices, const Controls& controls) {
    const Bindings& bindings = settings_.controls.bindings;
    const auto replay = game_->replay_status();
    if (options_.hud && !menu_.is_open()) {
        presentation_->draw_hud(canvas, game_->view(),
                                {.minimap = settings_.minimap,
                                 .graph = settings_.graph,
                                 .scoreboard = controls.held(Action::scoreboard),
                                 .typing = chat_.is_open(),
                                 .bindings = replay ? nullptr : &bindings,
                                 .crosshair = settings_.crosshair,
                                 .flashes = settings_.flashes_and_shake});
        if (replay) {
            hud::draw_replay_bar(canvas, *replay, bindings);
            const auto moment = hud::replay_moment_at(canvas, *replay, devices.pointer);
            if (moment && devices.pressed(Button::mouse_left)) {
                game_->seek(std::chrono::round<Duration>(*moment));
            }
        } else if (!options_.unattended && !controls.held(Action::scoreboard)) {
            hud::draw_key_hints(canvas, game_->view(), settings_.controls, game_->alone());
        }
        if (unfocused() && game_->stands_still(true) && !game_->watches_map()) {
            hud::draw_caption(canvas, "Paused");
        }
    }
    const bool warns = played_ < warning_shown_for && !menu_.is_open();
    if (!game_->map_mistake().empty()) {
        hud::draw_problem(canvas, "The map was not reloaded", game_->map_mistake());
    } else if (!presentation_->notice().empty()) {
        hud::draw_problem(canvas, "A plainer picture", presentation_->notice());
    } else if (game_->failed_to_save() && (warns || menu_.is_open())) {
        hud::draw_problem(canvas, "The game was not saved",
                          "Its file could not be written. The log says why.");
    } else if (!game_->save_problem().empty() && warns) {
        hud::draw_problem(canvas, "Starting from the beginning", game_->save_problem());
    } else if (game_->has_new_key() && warns) {
        hud::draw_problem(canvas, "The server's key is new", new_key_warning);
    } else if (!preferences_.mistake().empty() && warns && !options_.unattended) {
        hud::draw_problem(canvas, "A mistake in the settings", preferences_.mistake());
    }
}

void App::apply_settings() {
    if (!game_ && !starting_.valid() && !menu_.is_open()) {
        menu_.open();
    }
    window_.capture_mouse((playing() || reloading()) && !away() && !game_->replay_status());
    window_.set_fullscreen(settings_.fullscreen);
    audio_.set_volume(settings_.volume);
    choose_music();
    const bool reshaped = !options_.unattended && !window_.resizing() && remember_window();
    if (reshaped || (menu_.is_open() && !menu_.is_on_settings())) {
        preferences_.save();
    }
}

void App::choose_music() {
    audio_.set_music_volume(options_.unattended ? 0 : settings_.music_volume);
    if (playing()) {
        audio_.set_music(track_for(game_->view()));
    } else if (!game_ && !starting_.valid()) {
        audio_.set_music(Track::menu);
    }
}

bool App::remember_window() {
    const auto shape = window_.take_new_shape();
    if (shape) {
        settings_.maximised = shape->maximised;
        settings_.window_size = shape->maximised ? settings_.window_size : shape->size;
    }
    return shape.has_value();
}

} // namespace raywire
