// One real client in its window.
#include "platform/files.hpp"
#include "tests/e2e/blue_room.hpp"
#include "tests/support/catch.hpp"

#include <csignal>

namespace raywire::test {
namespace {

struct InTheRoom {
    Process explore(std::vector<std::string> flags) const {
        flags.insert(flags.end(), {"--map", room.file(), "--mode", "explore", "--no-hud"});
        return desktop.raywire(flags);
    }
    /// A wall at `distance` is the picture's height divided by that tall.
    bool sees_wall_at(double distance, int blue = 255) const {
        return eventually([&] {
            const Image picture = desktop.picture();
            return std::abs(wall_height(picture, 160) - 240 / distance) < 2 &&
                   std::abs(picture.at(160, 120).b - blue) < 2 && !figure_column(picture);
        });
    }
    /// Walks until the wall ahead fills the picture's height.
    void cross_the_room() const {
        REQUIRE(sees_wall_at(4.5));
        desktop.xdotool({"keydown", "w"});
        REQUIRE(sees_wall_at(1));
        desktop.xdotool({"keyup", "w"});
    }

    BlueRoom room;
    Desktop desktop;
};

TEST_CASE_METHOD(InTheRoom, "Esc opens and closes the menu, and SIGTERM is a clean exit") {
    Process game = explore({});
    REQUIRE(sees_wall_at(4.5));
    desktop.xdotool({"key", "Escape"});
    REQUIRE(eventually([&] { return figure_column(desktop.picture()).has_value(); }));
    desktop.xdotool({"key", "Escape"});
    CHECK(sees_wall_at(4.5));
    game.signal(SIGTERM);
    CHECK(game.exit_code() == 0);
}

TEST_CASE_METHOD(InTheRoom, "with classic controls Esc quits") {
    Process game = explore({"--controls", "classic"});
    REQUIRE(sees_wall_at(4.5));
    desktop.xdotool({"key", "Escape"});
    CHECK(game.exit_code() == 0);
}

TEST_CASE_METHOD(InTheRoom, "capturing the mouse turns nobody, and moving it does") {
    desktop.xdotool({"mousemove", "319", "239"});
    const Process game = explore({"-s", "40x240"});
    const auto height_ahead = [&] {
        const Image picture = desktop.picture();
        return picture.at(20, 120).b > 0 ? wall_height(picture, 20) : 0;
    };
    REQUIRE(eventually([&] { return height_ahead() > 0; }));
    desktop.xdotool({"keydown", "s"});
    // The player's back meets the wall 4.75 cells from the one ahead, and 1.5 from those beside.
    REQUIRE(eventually([&] { return height_ahead() == 50; }));
    desktop.xdotool({"keyup", "s", "mousemove_relative", "600", "0"});
    CHECK(eventually([&] { return height_ahead() > 140; }));
}

TEST_CASE_METHOD(InTheRoom, "the picture follows the window as it is resized") {
    const Process game = explore({"-s", "97x61"});
    REQUIRE(eventually([&] { return desktop.picture().at(48, 30).b == 255; }));
    desktop.xdotool({"search", "--class", "raywire", "windowsize", "320", "240"});
    CHECK(sees_wall_at(4.5));
}

TEST_CASE("the window opens at the size that it was left at, which no flag changes") {
    const Desktop desktop({640, 480});
    const ScratchFolder config;
    const auto start = [&](std::vector<std::string> command) {
        command.insert(command.begin(), {built("raywire"), "--map", "duel"});
        return Process(
            command, {"DISPLAY=" + desktop.display(), "XDG_CONFIG_HOME=" + config.path().string()});
    };
    const auto has_size = [&](const std::string& size) {
        // The HUD's amber shows that the window is open, and that signals are handled.
        return eventually([&] {
                   return std::ranges::any_of(desktop.picture().pixels, [](Rgba pixel) {
                       return pixel.r > 240 && pixel.b < 60;
                   });
               }) &&
               desktop.xdotool({"search", "--class", "raywire", "getwindowgeometry"}).find(size) !=
                   std::string::npos;
    };
    const auto close = [](Process& game) {
        game.signal(SIGTERM);
        REQUIRE(game.exit_code() == 0);
    };

    Process first = start({});
    REQUIRE(has_size("640x480"));
    desktop.xdotool({"search", "--class", "raywire", "windowsize", "400", "250"});
    REQUIRE(eventually([&] { return std::filesystem::exists(config / "raywire/settings.yaml"); }));
    close(first);
    Process flagged = start({"-s", "320x240"});
    CHECK(has_size("320x240"));
    close(flagged);
    const Process last = start({});
    CHECK(has_size("400x250"));
}

TEST_CASE("the HUD keeps to its corner when the window changes its scale") {
    const BlueRoom room;
    const Desktop desktop({640, 480});
    const Process game = desktop.raywire({"--map", room.file(), "-s", "320x240"});
    // The bar of full health runs along the bottom left, from 18 to 25 units above the edge.
    REQUIRE(eventually([&] { return desktop.picture().at(30, 232).g > 200; }));
    desktop.xdotool({"search", "--class", "raywire", "windowsize", "640", "480"});
    CHECK(eventually([&] { return desktop.picture().at(60, 464).g > 200; }));
}

TEST_CASE_METHOD(InTheRoom, "a watched map reloads around the player, and a mistake only shows") {
    Process game = explore({"--watch"});
    cross_the_room();

    room.write("loud");
    CHECK(eventually([&] { return figure_column(desktop.picture()).has_value(); }));
    CHECK_THAT(game.errors(), ContainsSubstring("blue.yaml:1:"));
    room.write("0.6");
    CHECK(sees_wall_at(1, 153));
}

TEST_CASE_METHOD(InTheRoom, "a replay of a game that was interrupted shows the walk in it") {
    const ScratchFolder folder;
    Process game = explore({"--record", folder / "match.replay"});
    cross_the_room();
    game.signal(SIGINT);
    REQUIRE(game.exit_code() == 0);

    const Process replay = desktop.raywire({"--replay", folder / "match.replay", "--no-hud"});
    CHECK(eventually([&] {
        const Image picture = desktop.picture();
        return picture.at(160, 60).b == 255 && picture.at(160, 180).b == 255;
    }));
}

TEST_CASE_METHOD(InTheRoom, "a connection lost in play returns to the menu and is logged") {
    TestServer server({"--map", room.file(), "--mode", "explore"});
    Process game = desktop.raywire({server.address, "--no-hud"});
    REQUIRE(sees_wall_at(4.5));
    server.process.signal(SIGTERM);
    CHECK(eventually([&] { return figure_column(desktop.picture()).has_value(); }));
    CHECK_THAT(game.errors(), Matches("[^]*warning: .*server[^]*"));
    CHECK(game.running());
}

TEST_CASE("a fatal error that no terminal would show gets a dialog, and is in the log") {
    const Desktop desktop({800, 600});
    const ScratchFolder state;
    // As a desktop starts it, and with an OpenGL that is too old.
    const std::string launch = R"(exec setsid env PATH="$1" "$0" 2>/dev/null)";
    const std::vector<std::string> command{"sh", "-c", launch, built("raywire"), state.path()};
    const std::vector<std::string> environment{"DISPLAY=" + desktop.display(),
                                               "XDG_STATE_HOME=" + state.path().string(),
                                               "MESA_GL_VERSION_OVERRIDE=3.0"};
    const auto text_in = [&state](const std::string& name) {
        const auto bytes = read_file(state / name, 1 << 20);
        return std::string(bytes.begin(), bytes.end());
    };
    SECTION("in the desktop's own") {
        write_file(state / "zenity", "#!/bin/sh\necho \"$@\" >\"$XDG_STATE_HOME/shown\"\n");
        std::filesystem::permissions(state / "zenity", std::filesystem::perms::owner_all);
        CHECK(Process(command, environment).exit_code() == 1);
        CHECK_THAT(text_in("shown"), ContainsSubstring("--text=Raywire needs OpenGL 4.3"));
    }
    SECTION("in the game's, where the desktop has none") {
        Process game(command, environment);
        REQUIRE(eventually([&] {
            const auto is_amber = [](Rgba pixel) { return pixel.r > 240 && pixel.b < 60; };
            return std::ranges::count_if(desktop.picture().pixels, is_amber) > 500;
        }));
        desktop.xdotool({"key", "Return"});
        CHECK(game.exit_code() == 1);
    }
    CHECK_THAT(text_in("raywire/raywire.log"),
               ContainsSubstring("error: Raywire needs OpenGL 4.3"));
}

TEST_CASE_METHOD(InTheRoom, "a password that the server asks for can be typed in") {
    TestServer server({"--map", room.file(), "--mode", "explore", "--password", "sesame"});
    const Process game = desktop.raywire({server.address, "--no-hud"});
    // The prompt stands on the default map, which is not black where the waiting screen was.
    REQUIRE(eventually([&] { return game.errors().find("password") != std::string::npos; }));
    REQUIRE(eventually([&] { return desktop.picture().at(2, 237).r > 30; }));
    desktop.xdotool({"type", "--delay", "50", "sesame"});
    desktop.xdotool({"key", "Return"});
    CHECK(sees_wall_at(4.5));
}

} // namespace
} // namespace raywire::test
