// Windows' programs against Linux's.
#include "common/media/image.hpp"
#include "platform/files.hpp"
#include "tests/support/catch.hpp"
#include "tests/wine/windows_package.hpp"

#include <nlohmann/json.hpp>

#include <csignal>

namespace raywire::test {
namespace {

Process on_system(bool is_windows, const std::string& program, std::vector<std::string> arguments) {
    if (is_windows) {
        return windows(program, std::move(arguments));
    }
    arguments.insert(arguments.begin(), built(program));
    return on_screen(arguments);
}

/// A server on every address, as one is by default, and a client of the other system.
struct CrossPlay {
    CrossPlay(bool is_windows, const std::string& mode)
        : windows_serves(is_windows),
          server(on_system(is_windows, "raywire-server",
                           {"--port", "0", "--mode", mode, "--password", "пароль"})) {
        CAPTURE(windows_serves);
        const std::string listening = server.line_after("listening on ");
        address = "127.0.0.1" + listening.substr(listening.rfind(':'));
    }
    Process client(const std::string& program, std::vector<std::string> arguments) const {
        arguments.insert(arguments.end(), {address, "--password", "пароль"});
        return on_system(!windows_serves, program, std::move(arguments));
    }

    bool windows_serves;
    Process server;
    std::string address;
};

} // namespace

TEST_CASE("the picture on Windows equals Linux's") {
    const auto [map, camera] = GENERATE(table<std::string, std::string>(
        {{"default", "11.5,13,0"}, {"courtyard", "18.5,11.5,180"}, {"city", "47.5,41.5,180"}}));
    CAPTURE(map);
    const ScratchFolder folder;
    std::vector<Image> pictures;
    for (const bool is_windows : {false, true}) {
        const std::string file = folder / (is_windows ? "снимок.png" : "linux.png");
        output_of(
            on_system(is_windows, "raywire",
                      {"--map", map, "--camera", camera, "-s", "640x480", "--screenshot", file}));
        pictures.push_back(decode_image(read_file(file, 64 << 20)));
    }
    CHECK(pictures[0].at(320, 400) != pictures[0].at(100, 40));
    CHECK((pictures[0] == pictures[1]));
}

TEST_CASE("the tool writes the same bytes on both systems") {
    const std::vector<std::string> arguments =
        GENERATE(values<std::vector<std::string>>({{"generate", "city", "--seed", "7"},
                                                   {"generate", "arena"},
                                                   {"check", "gardens", "--json"}}));
    const std::string expected = output_of(on_system(false, "raywire-tool", arguments));
    CHECK(expected.size() > 1000);
    CHECK((output_of(windows("raywire-tool", arguments)) == expected));
}

TEST_CASE("each system's clients predict exactly on the other's server") {
    const CrossPlay play(GENERATE(false, true), "explore");
    CAPTURE(play.windows_serves);
    const auto report = nlohmann::json::parse(
        output_of(play.client("raywire-tool", {"swarm", "--clients", "4", "--seconds", "8",
                                               "--simulate-lag", "100", "--json"})));
    CHECK(report.at("joined") == 4);
    CHECK(report.at("dropped") == 0);
    CHECK(report.at("snapshots") > 100);
    CHECK(report.at("corrections") == 0);
}

TEST_CASE("each system's game plays a match on the other's server, which Ctrl+C stops cleanly") {
    CrossPlay play(GENERATE(false, true), "deathmatch");
    CAPTURE(play.windows_serves);
    const auto comes_in = [](const Process& process, const std::string& text) {
        return eventually([&] { return process.errors().find(text) != std::string::npos; });
    };
    Process game = play.client("raywire", {"--name", "Зоя", "-s", "320x240"});
    REQUIRE(comes_in(game, "joined"));

    const auto xdotool = [](std::vector<std::string> words) {
        words.insert(words.begin(), "xdotool");
        output_of(on_screen(words));
    };
    xdotool({"search", "--sync", "--onlyvisible", "--name", "^Raywire$", "windowfocus", "--sync"});
    CHECK(eventually([&] {
        xdotool({"key", "t", "sleep", "0.5", "type", "hello there"});
        xdotool({"key", "Return", "sleep", "1"});
        return play.server.errors().find("hello there") != std::string::npos;
    }));

    // The player stands still, so the bots soon get them.
    play.server.type_line("bots 6 hard");
    CHECK(eventually([&] {
        const auto info = nlohmann::json::parse(run_tool({"query", play.address, "--json"}).output);
        sleep_for(std::chrono::milliseconds(200));
        return std::ranges::any_of(info.at("scores"), [](const nlohmann::json& row) {
            return row.at("name") == "Зоя" && row.at("deaths") > 0;
        });
    }));

    play.server.signal(SIGINT);
    CHECK(play.server.exit_code() == 0);
    CHECK(comes_in(game, "the server has been stopped"));
    // Past the message, and up from the first row to Quit.
    xdotool(
        {"sleep", "2", "key", "Escape", "sleep", "2", "key", "Up", "sleep", "1", "key", "Return"});
    CHECK(game.exit_code() == 0);

    using std::filesystem::exists;
    CHECK(exists(app_data() / (play.windows_serves ? "Local/Raywire/identity.key"
                                                   : "Roaming/Raywire/settings.yaml")));
}

} // namespace raywire::test
