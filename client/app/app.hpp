// The game as the player meets it: one frame after another, in a game or in the menu.
#pragma once

#include "client/app/backdrop.hpp"
#include "client/app/dynamic_resolution.hpp"
#include "client/app/frame_pacer.hpp"
#include "client/app/loops.hpp"
#include "client/app/preferences.hpp"
#include "client/app/presentation.hpp"
#include "client/app/screenshots.hpp"
#include "client/app/stall_guard.hpp"
#include "client/menu/chat_box.hpp"
#include "client/menu/menu.hpp"
#include "client/overlay/overlay.hpp"

namespace raywire {

struct AppOptions {
    bool hud = true;
    /// Nobody is there to read a message or answer a question, so any failure throws. The
    /// focus is ignored, and every frame is drawn.
    bool unattended = false;
    bool runs = false;    ///< The player runs straight ahead, whatever the controls say.
    PlayerOptions link{}; ///< Its simulated lag and loss apply to every game.
};

/// `request`, with a file to record to if the player records their games.
GameRequest with_recording(GameRequest request, const Settings& settings);

class App {
public:
    /// If `first_game` cannot be joined, `frame` throws the reason. Later failures go to the menu.
    /// Without one, it starts at the title screen.
    App(Window& window, Preferences& preferences, std::unique_ptr<RunningGame> first_game,
        const AppOptions& options);

    /// Reads the input, moves the game on, and draws. The caller swaps.
    FrameResult frame(Duration elapsed);
    /// Call after the last frame.
    void save_settings();

private:
    bool playing() const;
    bool unfocused() const { return !window_.focused() && !options_.unattended; }
    bool away() const { return menu_.is_open() || window_.minimised() || unfocused(); }
    /// Whether a watched map is being reloaded behind its last picture.
    bool reloading() const;
    bool shows_title() const { return backdrop_ && backdrop_->loaded() && menu_.is_open(); }
    Pace pace() const;
    Viewport viewport() const;

    void advance_loading(Duration elapsed);
    Controls take_controls(const Devices& devices, Duration elapsed);
    void obey_shortcuts(const Devices& devices, const Controls& controls);
    void advance_game(const Controls& controls, Duration elapsed);
    void draw_world();
    void draw_overlay(const Devices& devices, const Controls& controls);
    void apply_settings();

    void choose_music();
    void follow_map();
    void draw_waiting(Canvas& canvas);
    /// Returns whether its shape was new.
    bool remember_window();
    void draw_hud(Canvas& canvas, const Devices& devices, const Controls& controls);

    // In app_games.cpp.
    void grant(const MenuRequest& request);
    void start_game(GameRequest request);
    void finish_starting();
    void note_joining();
    void end_game(const Ending& ending);
    void leave_game();
    void look_for_save();
    void offer_save();

    Window& window_;
    Preferences& preferences_;
    Settings& settings_;
    AppOptions options_;
    Audio audio_;
    Overlay overlay_;
    UiInput ui_input_;
    Menu menu_;
    ChatBox chat_;
    FramePacer pacer_;
    DynamicResolution resolution_;
    Screenshots screenshots_;
    /// Its jobs run in order, so a game that was left has freed its port before the next starts.
    Worker worker_{Worker::AtEnd::finish};

    std::future<std::unique_ptr<RunningGame>> starting_;
    std::future<SaveFolder::Finding> latest_save_;
    Stage starting_stage_{}; ///< What the notice says meanwhile.
    std::unique_ptr<RunningGame> game_;
    std::optional<RendererLoader> loader_;
    std::optional<Presentation> presentation_;
    std::optional<Backdrop> backdrop_;
    Duration played_{};
    bool from_command_line_;
    bool joined_ = false;
    bool menu_just_opened_ = false;
    bool trigger_locked_ = false;
    bool wants_screenshot_ = false;
    bool quit_ = false;
    StallGuard stall_guard_; ///< Last, since its thread uses `game_`.
};

} // namespace raywire
