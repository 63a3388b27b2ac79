// These tests keep off the server browser, which would broadcast: see online_test.cpp.
#include "asset_loader/map_loader.hpp"
#include "client/menu/map_pictures.hpp"
#include "platform/files.hpp"
#include "platform/folders.hpp"
#include "tests/app/in_the_menu.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/environment.hpp"
#include "tests/support/eventually.hpp"
#include "tests/support/scratch_folder.hpp"

namespace raywire::test {
namespace {

TEST_CASE_METHOD(InTheMenu, "a gamepad alone sets up a team match and starts it") {
    menu.open();
    tap(Button::pad_down);
    tap(Button::pad_a);
    for (const Button button :
         {Button::pad_down, Button::pad_right, Button::pad_down, Button::pad_left}) {
        tap(button);
    }
    // Upward from the bots: the mode, the map, and round to Back and Play.
    for (int row = 0; row < 4; ++row) {
        tap(Button::pad_up);
    }
    const MenuRequest request = tap(Button::pad_a);

    REQUIRE(std::holds_alternative<GameRequest>(request));
    const auto alone = std::get<AloneRequest>(std::get<GameRequest>(request).way);
    CHECK(std::get<std::string>(alone.map) == "default");
    CHECK(alone.match.rules.mode == Mode::teams);
    CHECK(alone.match.bots == 2);
}

TEST_CASE_METHOD(InTheMenu,
                 "the endless city starts with a new or a typed seed, but not with a word") {
    const auto [typed, starts, seed] = GENERATE(table<std::u32string, bool, std::optional<int>>(
        {{U"", true, std::nullopt}, {U"0042", true, 42}, {U"paris", false, std::nullopt}}));
    menu.open();
    for (const Button button : {Button::pad_down, Button::pad_a, Button::pad_right,
                                Button::pad_right, Button::pad_down}) {
        tap(button);
    }
    // Upward from the seed: the map, and round to Back and Play.
    tap(Button::pad_up, typed);
    tap(Button::pad_up);
    tap(Button::pad_up);
    const MenuRequest request = tap(Button::pad_a);

    REQUIRE(std::holds_alternative<GameRequest>(request) == starts);
    if (starts) {
        const auto alone = std::get<AloneRequest>(std::get<GameRequest>(request).way);
        CHECK(std::get<EndlessCity>(alone.map).seed == seed);
    }
}

TEST_CASE_METHOD(InTheMenu, "a co-op map in the user's folder is offered, and starts as co-op") {
    const ScratchFolder data;
    set_environment("XDG_DATA_HOME", data.path());
    const std::filesystem::path file = data / "raywire/maps/mine.yaml";
    write_file(file, "map: {width: 2, height: 1, content: [[0], [1]]}\n"
                     "spawns: [{x: 0.5, y: 0.5}]\nexits: [{x: 1, y: 0}]");
    menu.open();
    tap(Button::pad_down);
    tap(Button::pad_a);
    // It is the last, so round past the first.
    const std::vector<std::string> bundled = bundled_maps();
    for (auto map = std::ranges::find(bundled, default_map) + 1; map != bundled.begin(); --map) {
        tap(Button::pad_left);
    }
    tap(Button::pad_up);
    tap(Button::pad_up);
    MenuRequest request;
    REQUIRE(eventually([&] {
        request = tap(Button::pad_a);
        return request.index() != 0;
    }));
    const auto alone = std::get<AloneRequest>(std::get<GameRequest>(request).way);
    CHECK(std::get<std::string>(alone.map) == file.string());
    CHECK(alone.match.rules.mode_is_default);
}

TEST_CASE_METHOD(InTheMenu, "a clicked row stays under the pointer while rows come and go") {
    Panel panel;
    const auto top_with = [&](float rows_height, bool clicks = false) {
        for (const bool down : {false, clicks}) {
            devices.begin_frame();
            devices.set(Button::mouse_left, down);
            input.update(devices, Seconds(0.016F));
            Canvas canvas = overlay.begin(window.size());
            panel.begin(canvas, input, 300, false, std::nullopt);
            panel.end(canvas, rows_height);
            overlay.finish();
        }
        return panel.origin().y;
    };
    const float top = top_with(200, true);
    CHECK(top_with(100) == top);
    CHECK(top_with(240) == top);
    CHECK(top_with(5000) < top);
    panel.rewind();
    CHECK(top_with(100) == Approx(top + 50));
}

TEST_CASE_METHOD(InTheMenu, "Continue comes first once there is a save, and takes its difficulty") {
    menu.offer_save({SavedGame{.campaign = "/quests/mine.yaml", .level = 2}});
    menu.open();
    const auto alone = std::get<AloneRequest>(std::get<GameRequest>(tap(Button::enter)).way);
    CHECK(std::get<std::string>(alone.map) == "/quests/mine.yaml");
    CHECK_FALSE(alone.sets_difficulty);
}

TEST_CASE_METHOD(InTheMenu, "Campaign starts a new game from the first level") {
    menu.open();
    for (const Button button :
         {Button::pad_a, Button::pad_right, Button::pad_down, Button::pad_down}) {
        tap(button);
    }
    const auto alone = std::get<AloneRequest>(std::get<GameRequest>(tap(Button::pad_a)).way);
    CHECK(std::get<std::string>(alone.map).ends_with("campaign#1"));
    CHECK(alone.match.rules.difficulty == Difficulty::hard);
    CHECK(alone.match.bots == 0);
}

TEST_CASE_METHOD(InTheMenu, "the Disconnected page reconnects, with the password") {
    menu.offer_retry("Disconnected", "lost the connection", "Reconnect",
                     {JoinRequest{"127.0.0.1"}, {.password = "sesame"}});
    const auto request = std::get<GameRequest>(tap(Button::enter));
    CHECK(std::get<JoinRequest>(request.way).address == "127.0.0.1");
    CHECK(request.player.password == "sesame");
}

TEST_CASE_METHOD(InTheMenu, "a changed key is trusted only when the player chooses that") {
    menu.ask({Ending::Cause::new_key, "the key has changed"},
             {JoinRequest{"127.0.0.1"}, {.password = "sesame"}});
    SECTION("the first answer declines") {
        CHECK(std::holds_alternative<std::monostate>(tap(Button::enter)));
    }
    SECTION("the second joins, with the password") {
        tap(Button::pad_down);
        const auto request = std::get<GameRequest>(tap(Button::enter));
        CHECK(request.player.trust_new_key);
        CHECK(request.player.password == "sesame");
    }
}

TEST_CASE_METHOD(InTheMenu, "the replays page turns recording on, and opens the newest replay") {
    const ScratchFolder data;
    set_environment("XDG_DATA_HOME", data.path());
    const std::filesystem::path older = dated_path(replay_folder(), replay_extension);
    write_file(older, "old");
    std::filesystem::last_write_time(older, std::filesystem::last_write_time(older) -
                                                std::chrono::hours(1));
    const std::filesystem::path newer = dated_path(replay_folder(), replay_extension);
    write_file(newer, "new");
    REQUIRE(newer != older);

    menu.open();
    // Upward: round to Quit, and Settings, which Replays is beside.
    tap_all({Button::up, Button::up, Button::right, Button::enter, Button::enter});
    CHECK(settings.record_replays);
    const MenuRequest request = tap_all({Button::down, Button::enter});
    REQUIRE(std::holds_alternative<GameRequest>(request));
    CHECK(std::get<ReplayRequest>(std::get<GameRequest>(request).way).file == newer);
}

TEST_CASE("every choice of map that comes with the game has a picture") {
    std::vector<std::string> names = bundled_maps();
    names.insert(names.end(), {"random-city", "random-dungeon"});
    for (const std::string& name : names) {
        CAPTURE(name);
        CHECK(picture_beside(data_folder() / "assets" / "previews" / name));
    }
}

} // namespace
} // namespace raywire::test
