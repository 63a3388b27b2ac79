// A real server and two real clients, each on a screen of its own.
#include "platform/files.hpp"
#include "tests/e2e/blue_room.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>
#include <csignal>

namespace raywire::test {
namespace {

bool shows_figure_at(const Desktop& desktop, int column) {
    return eventually(
        [&] { return std::abs(figure_column(desktop.picture()).value_or(-99) - column) <= 6; });
}

/// What a spectator who has only the server's address sees on joining.
Image picture_from(const TestServer& server) {
    const Desktop desktop;
    const ScratchFolder folder;
    Process client = desktop.raywire(
        {server.address, "--spectate", "--no-hud", "--screenshot", folder / "a.png"});
    const int exit_code = client.exit_code();
    INFO(client.errors());
    REQUIRE(exit_code == 0);
    return read_picture(folder / "a.png");
}

/// Gives the server a command, and waits until it has been carried out.
void command(TestServer& server, const std::string& line) {
    const std::string before = server.process.output();
    server.process.type_line(line);
    REQUIRE(eventually([&] { return server.process.output() != before; }));
}

/// Every optional feature, and a picture that only the server has, under a stopped clock.
void write_showcase(const std::filesystem::path& file, int hour) {
    Image poster = Image::filled(2, 2, {255, 0, 255});
    poster.at(0, 0) = {0, 255, 0};
    write_file(file.parent_path() / "poster.png", encode_png(poster));
    write_file(file, "day: {seconds: 0, hour: " + std::to_string(hour) + R"(}
sky: mountains
fog: {colour: [0.5, 0.5, 0.6], start: 3, end: 20}
eye_height: 0.6
textures: {poster: {image: poster.png}}
tiles:
  1: {wall: poster}
  2: {storeys: [brick-shop, brick-windows, brick-cornice]}
  3: {wall: fence, see_through: true}
  4: {floor: marble, ceil: beams}
  5: {wall: [0.8, 0.1, 0.1], height: 0.4}
map:
  width: 6
  height: 5
  floor: grass
  content: [[0,0,0,0,0], [0,0,0,0,0], [0,4,0,0,0], [0,3,0,5,0], [1,1,1,1,1], [2,2,0,2,2]]
spawns: [{x: 0.5, y: 2.5, angle: 0}]
sprites: [{x: 2.5, y: 3.5, texture: barrel}]
lights: [{x: 3.5, y: 2.5, z: 0.8, colour: [1, 0.7, 0.3], night_only: true}]
meshes: [{model: street-lamp, x: 3.5, y: 2.5}]
)");
}

TEST_CASE("keys pressed in one client move its player in the other's picture") {
    const BlueRoom room;
    TestServer server({"--map", room.file(), "--mode", "explore"});
    const Desktop watchers_screen;
    const Desktop movers_screen;
    const Process watcher = watchers_screen.raywire({server.address, "--no-hud", "--vsync", "2"});
    const Process mover =
        movers_screen.raywire({"--connect", server.address, "--no-hud", "--vsync", "2"});
    REQUIRE(shows_figure_at(watchers_screen, 160));
    REQUIRE(shows_figure_at(movers_screen, 160));

    // The wall stops the mover 1.25 cells to their right, which is the watcher's left. At a
    // distance of 4, a cell is a quarter of the picture's height wide.
    constexpr int shift = static_cast<int>(1.25 * 240 / 4);
    movers_screen.xdotool({"keydown", "d"});
    CHECK(shows_figure_at(watchers_screen, 160 - shift));
    movers_screen.xdotool({"keyup", "d", "keydown", "a"});
    CHECK(shows_figure_at(watchers_screen, 160 + shift));
}

TEST_CASE("two games on one machine are two players, and one that crashed comes back as itself") {
    const BlueRoom room;
    const TestServer server({"--map", room.file(), "--mode", "explore", "--max-players", "2"});
    const ScratchFolder home;
    const Desktop desktop;
    const auto start = [&] {
        return desktop.raywire({server.address, "--name", "Ada"},
                               {"XDG_STATE_HOME=" + home.path().string()});
    };
    const Process first = start();
    REQUIRE(server.logs("Ada joined"));
    Process second = start();
    REQUIRE(eventually([&] { return second.errors().find("joined") != std::string::npos; }));
    CHECK(server.logs("Ada (2) joined"));

    second.signal(SIGKILL);
    second.exit_code();
    const Process again = start();
    CHECK(server.logs("Ada (2) is back"));
}

TEST_CASE("two clients see the server's world alike, at the server's time of day") {
    const ScratchFolder folder;
    write_showcase(folder / "noon.yaml", 12);
    write_showcase(folder / "night.yaml", 22);
    TestServer server({"--map", folder / "noon.yaml", "--mode", "explore"});
    const Image at_noon = picture_from(server);
    command(server, "time 22");

    const Image first = picture_from(server);
    const Image second = picture_from(server);
    const Desktop desktop;
    REQUIRE(desktop
                .raywire({"--map", folder / "night.yaml", "--camera", "0.5,2.5,0", "--screenshot",
                          folder / "alone.png"})
                .exit_code() == 0);
    CHECK((first == second));
    CHECK((first == read_picture(folder / "alone.png")));
    CHECK((first != at_noon));
}

TEST_CASE("snow that the server starts falls for two clients alike") {
    const BlueRoom room;
    room.write("1", "sky: {zenith: [0, 0, 1], horizon: [0, 0, 1]}\nweather: {snow: 0}\n", "sky");
    TestServer server({"--map", room.file(), "--mode", "explore"});
    const auto flake_pixels = [&server] {
        const Image picture = picture_from(server);
        const auto upper_half = std::span(picture.pixels).first(picture.pixels.size() / 2);
        return std::ranges::count_if(upper_half, [](Rgba pixel) { return pixel.r > 0; });
    };
    CHECK(flake_pixels() == 0);
    command(server, "weather snow 1");
    const auto first = flake_pixels();
    const auto second = flake_pixels();
    CHECK(std::min(first, second) > 20);
    CHECK(std::max(first, second) < 4 * std::min(first, second));
}

} // namespace
} // namespace raywire::test
