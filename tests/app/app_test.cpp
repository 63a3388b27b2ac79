// The whole app in the test's own process, which so decides when frames happen.
#include "client/app/app.hpp"
#include "tests/app/on_screen.hpp"
#include "tests/desktop/programs.hpp"
#include "tests/support/catch.hpp"

namespace raywire::test {
namespace {

struct InTheApp : OnScreen {
    void start(GameRequest request) {
        auto running = std::make_unique<RunningGame>(std::move(request));
        game = running.get();
        app.emplace(window, preferences, std::move(running), AppOptions{});
    }
    FrameResult frame() { return app.value().frame(std::chrono::milliseconds(20)); }
    void frames(int count) {
        while (count-- > 0) {
            frame();
        }
    }
    bool frames_until(const auto& condition) {
        return eventually([&] {
            frame();
            return condition();
        });
    }
    void play(GameRequest request) {
        start(std::move(request));
        REQUIRE(frames_until([this] { return game->view().stage == Stage::playing; }));
    }
    /// As a click on the desktop behind the window does.
    void lose_focus() {
        const std::string root = desktop.xdotool({"search", "--maxdepth", "0", "--name", ""});
        desktop.xdotool({"windowfocus", root.substr(0, root.find('\n'))});
        REQUIRE(frames_until([this] { return !window.focused(); }));
    }

    Preferences preferences{{}, {}};
    const RunningGame* game = nullptr;
    std::optional<App> app;
};

TEST_CASE_METHOD(InTheApp, "a key makes a new endless city, and the player starts again in it") {
    play({AloneRequest{EndlessCity{1'000'001}}});
    const WorldView& view = game->view();
    const auto seed = [&view] { return view.map->map.endless.value().seed; };
    const Point start = view.point_at(view.self.position);
    CHECK(seed() == 1'000'001);
    desktop.xdotool({"keydown", "w"});
    REQUIRE(
        frames_until([&] { return !within(view.point_at(view.self.position), start, cells(1)); }));
    desktop.xdotool({"keyup", "w", "key", "n"});
    REQUIRE(frames_until([&] { return view.stage == Stage::playing && seed() != 1'000'001; }));
    CHECK(view.point_at(view.self.position) == start);
    CHECK(frames_until([this] { return frame() == FrameResult::playing; }));
}

TEST_CASE_METHOD(InTheApp, "single player pauses without the focus, and returning fires no shot") {
    play({AloneRequest{"duel"}});
    const WorldView& view = game->view();
    frames(100);
    lose_focus();
    const Seconds paused_at = view.clock;
    int skipped = 0;
    for (int i = 0; i < 30; ++i) {
        skipped += frame() == FrameResult::skipped ? 1 : 0;
    }
    CHECK(view.clock == paused_at);
    CHECK(skipped > 20);

    desktop.xdotool({"mousemove", "100", "100", "mousedown", "1"});
    REQUIRE(frames_until([&] { return view.clock > paused_at + Seconds(0.3F); }));
    CHECK(view.self.since_shot > Seconds(1));
    desktop.xdotool({"mouseup", "1", "click", "1"});
    CHECK(frames_until([&] { return view.self.since_shot < Seconds(1); }));
}

TEST_CASE_METHOD(InTheApp, "a game on a server goes on without the focus") {
    TestServer server({"--map", "duel"});
    play({JoinRequest{server.address}});
    lose_focus();
    frames(1);
    const std::uint64_t before = game->view().link.snapshots;
    CHECK(frames_until([&] { return game->view().link.snapshots > before + 30; }));
}

TEST_CASE_METHOD(InTheApp, "frames go on while a map loads, and the player spawns after it") {
    start({AloneRequest{"courtyard"}});
    int frames_while_loading = 0;
    REQUIRE(frames_until([&] {
        frames_while_loading += game->view().stage == Stage::loading ? 1 : 0;
        return game->view().stage == Stage::playing;
    }));
    CHECK(frames_while_loading > 1);
    CHECK(frame() == FrameResult::playing);
}

TEST_CASE_METHOD(InTheApp, "a game joins a server even while its window's thread is blocked") {
    TestServer server({"--map", "duel"});
    start({JoinRequest{server.address}, {.name = "Unattended"}});
    CHECK(server.logs("Unattended"));
}

TEST_CASE_METHOD(OnScreen, "shortcuts and the names of keys follow a change of layout") {
    const auto [layout, label_of_w, key_of_z] = GENERATE(table<std::string, std::string, char>(
        {{"fr", "Z", 'W'}, {"dvorak", ",", '/'}, {"ru", "Ц", 'Z'}}));
    CAPTURE(layout);
    CHECK(button_label(Button{'W'}) == "W");
    window.poll(); // Sends the request by which Xlib asks to hear of a new keymap.
    const std::vector<std::string> command =
        layout == "dvorak" ? std::vector<std::string>{"setxkbmap", "us", "dvorak"}
                           : std::vector<std::string>{"setxkbmap", layout};
    REQUIRE(Process(command, {"DISPLAY=" + desktop.display()}).exit_code() == 0);
    const std::string expected = label_of_w;
    CHECK(eventually([&] {
        window.poll();
        return button_label(Button{'W'}) == expected;
    }));
    CHECK(shortcut_key(current_layout(), 'Z') == static_cast<Button>(key_of_z));
    CHECK(button_label(Button{'1'}) == "1");
}

} // namespace
} // namespace raywire::test
