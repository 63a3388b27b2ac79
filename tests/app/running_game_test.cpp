#include "client/app/running_game.hpp"
#include "tests/support/catch.hpp"

#include "client/app/preferences.hpp"
#include "client/settings/settings_file.hpp"
#include "tests/support/scratch_folder.hpp"

namespace raywire {
namespace {

using namespace std::chrono_literals;

void run_for(RunningGame& game, Duration time, bool away = false) {
    for (Duration passed{}; passed < time; passed += 20ms) {
        game.update(20ms, {}, away);
        game.ready_to_play();
    }
}

void press(RunningGame& game, Action action) {
    Controls controls;
    controls.pressed_actions.set(static_cast<std::size_t>(action));
    game.control_replay(controls);
}

TEST_CASE("single player stands still while the player is in the menu") {
    RunningGame game({AloneRequest{"duel"}});
    run_for(game, 1s);
    const Seconds before = game.view().clock;
    run_for(game, 5s, true);
    CHECK(game.view().clock == before);
    run_for(game, 1s);
    CHECK((game.view().clock - before).count() == Approx(1).margin(0.05));
}

TEST_CASE("a time of day set in the menu shows at once, and stays") {
    RunningGame game({AloneRequest{"courtyard"}});
    run_for(game, 1s);
    game.set_climate({.day = {.hour = 3}});
    for (int frame = 0; frame < 50; ++frame) {
        REQUIRE(game.climate().day.hour == Approx(3).margin(0.01));
        run_for(game, 20ms);
    }
}

TEST_CASE("a replay pauses, speeds up and seeks, and never leaves its ends") {
    const test::ScratchFolder folder;
    {
        RunningGame recorded({AloneRequest{"duel"}, {.record_to = folder / "a.replay"}});
        run_for(recorded, 12s);
    }
    RunningGame game({ReplayRequest{folder / "a.replay"}});
    const auto status = [&game] { return game.replay_status().value_or(hud::ReplayStatus{}); };
    const auto position = [&] { return Approx(status().position.count()).margin(0.1); };

    run_for(game, 1s);
    press(game, Action::fire);
    run_for(game, 1s);
    CHECK(position() == 1);
    press(game, Action::fire);
    press(game, Action::forward);
    run_for(game, 1s);
    CHECK(position() == 3);
    press(game, Action::turn_left);
    CHECK(position() == 0);
    press(game, Action::turn_right);
    CHECK(position() == 5);
    press(game, Action::turn_right);
    press(game, Action::turn_right);
    CHECK(position() == status().length.count());
}

TEST_CASE("flags hold for one run, and what the player changes is kept") {
    const test::ScratchFolder folder;
    save_settings({}, {.name = "Ada"}, folder / "settings.yaml");
    Preferences preferences(folder / "settings.yaml", {"Guest", Scheme::classic, true});
    CHECK(preferences.settings().name == "Guest");
    preferences.settings().volume = 0.25F;
    preferences.save();
    CHECK(load_settings(folder / "settings.yaml").settings ==
          Settings{.name = "Ada", .volume = 0.25F});
}

} // namespace
} // namespace raywire
