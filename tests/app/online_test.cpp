// The menu's pages for playing with others. The cases tagged [.] send packets, so they are left to
// tests/internet/desktop_test.py, which gives them a network of their own.
#include "client/app/running_game.hpp"
#include "tests/app/in_the_menu.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/eventually.hpp"

#include <fmt/core.h>

namespace raywire::test {
namespace {

struct Online : InTheMenu {
    /// Opens the page that is so many rows from the bottom of the main one, with no game running.
    void open_page(int rows_up) {
        menu.open();
        for (int row = 0; row < rows_up; ++row) {
            tap(Button::up);
        }
        tap(Button::enter);
    }
    static std::string address_in(const MenuRequest& request) {
        return std::get<JoinRequest>(std::get<GameRequest>(request).way).address;
    }

    static constexpr int host_page = 3;
    static constexpr int browser_page = 4;
};

TEST_CASE_METHOD(Online,
                 "a hosted game is for this network, and unlisted, unless its host chooses") {
    settings.masters = {"master.test"};
    const int choices = GENERATE(0, 1, 2);
    open_page(host_page);
    if (choices > 0) {
        tap(Button::right);
    }
    if (choices > 1) {
        tap_all({Button::down, Button::right, Button::up});
    }
    const MenuRequest request = tap_all({Button::up, Button::up, Button::enter});
    const HostOptions host = std::get<HostRequest>(std::get<GameRequest>(request).way).host;
    CHECK(host.audience == (choices > 0 ? Audience::internet : Audience::this_network));
    CHECK(host.masters.size() == (choices > 1 ? 1 : 0));
}

TEST_CASE_METHOD(Online, "a host copies the link, and a friend joins", "[.]") {
    open_page(host_page);
    RunningGame game(
        std::get<GameRequest>(tap_all({Button::right, Button::up, Button::up, Button::enter})));
    const auto plays_until = [&](const std::function<bool()>& done) {
        return eventually([&] {
            window.poll(); // It answers those who paste.
            game.update(std::chrono::milliseconds{16}, {}, false);
            game.ready_to_play();
            return done();
        });
    };
    REQUIRE(plays_until([&] { return !game.invitation()->links.empty(); }));
    context.invitation = game.invitation();
    menu.invite();
    tap(Button::enter);
    fmt::print("copied on {}\n", desktop.display());
    std::fflush(stdout);
    CHECK(plays_until(
        [&] { return std::ranges::count(game.view().chat, "swarm-1 left", &ChatLine::text) > 0; }));
}

TEST_CASE_METHOD(Online, "the browser shows 2,000 servers, filters them and keeps a favourite",
                 "[.]") {
    settings.masters = {environment_variable("RAYWIRE_TEST_MASTER").value()};
    settings.recent_servers = {"127.0.0.1:9"};
    open_page(browser_page);

    // The list's last server is the last to be asked. It is the top row once it alone matches.
    tap(Button::none, U"127.10.199.1:");
    tap(Button::down);
    REQUIRE(eventually([&] { return tap(Button::enter).index() != 0; }));
    tap(Button::up);
    for (int letter = 0; letter < 13; ++letter) {
        tap(Button::backspace);
    }
    draw_times.clear();

    // Past the buttons and the headings: the LAN comes first, and the silent one last.
    CHECK(address_in(tap_all({Button::down, Button::down, Button::down, Button::enter})) ==
          "127.0.0.1:27650");
    CHECK_THAT(address_in(tap_all({Button::page_down, Button::down, Button::enter})),
               Matches(R"(127\.\d+\.\d+\.1:\d+)") && !StartsWith("127.0."));
    tap_all({Button::end, Button::right});
    CHECK(settings.favourite_servers == settings.recent_servers);

    // Sorted by name, and back by favourite.
    tap_all({Button::home, Button::up, Button::left, Button::left, Button::left, Button::left,
             Button::right, Button::enter, Button::left, Button::enter});
    std::ranges::sort(draw_times);
    fmt::print("a frame of the page: {:.2f} ms at the median, and {:.2f} ms at most\n",
               draw_times[draw_times.size() / 2].count(), draw_times.back().count());

    tap(Button::none, U"NEAR"); // Typing goes to the filter from anywhere.
    CHECK(address_in(tap_all({Button::down, Button::enter})) == "127.0.0.1:27650");
}

} // namespace
} // namespace raywire::test
