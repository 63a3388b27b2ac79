#include "client/hud/feedback.hpp"
#include "client/hud/flag_display.hpp"
#include "client/hud/graph.hpp"
#include "client/hud/minimap.hpp"
#include "client/hud/standings.hpp"
#include "client/hud/wayfinding.hpp"
#include "client/hud/weapon_in_hand.hpp"
#include "client/overlay/overlay.hpp"
#include "client/view/directions.hpp"
#include "tests/support/catch.hpp"

namespace raywire::hud {
namespace {

std::string text_of(const Phrase& phrase) {
    return phrase.c_str();
}

MatchView match_with(std::initializer_list<int> frags) {
    MatchView match;
    for (const int count : frags) {
        const auto id = static_cast<PlayerId>(match.scores.size());
        match.scores.push_back({.tag = {id, "Ada"}, .frags = count});
    }
    return match;
}

TEST_CASE("the minimap shows no hidden enemy") {
    const WorldView red{.self = {.tag = {.team = Team::red}}};
    CHECK_FALSE(shows_on_minimap({.in_line_of_sight = false}, {}));
    CHECK_FALSE(shows_on_minimap({.tag = {.team = Team::blue}}, red));
    CHECK(shows_on_minimap({.in_line_of_sight = true}, {}));
    CHECK(shows_on_minimap({.tag = {.team = Team::red}}, red));
}

TEST_CASE("from above, what is ahead is up and what is to the right is right") {
    CHECK(seen_from_above({3, 0}, {1, 0}, false) == glm::vec2(0, -3));
    CHECK(seen_from_above({0, -2}, {1, 0}, false) == glm::vec2(2, 0));
    CHECK(seen_from_above({0, -2}, {1, 0}, true) == glm::vec2(-2, 0));
}

TEST_CASE("a carrier is shown the way home, and told when their own flag keeps them from scoring") {
    WorldView view{.self = {.tag = {.id = PlayerId{3}, .team = Team::red}}};
    view.flags = {{.team = Team::red, .base = {1, 1}, .position = {1, 1}},
                  {.team = Team::blue, .base = {9, 9}, .position = {9, 9}}};
    CHECK(text_of(carrier_advice(view)).empty());
    CHECK(marker_for(view.flags[1], view).value().position == glm::vec2(9, 9));

    view.flags[1].state = FlagState::carried;
    view.flags[1].carrier = PlayerId{3};
    CHECK(text_of(carrier_advice(view)) == "You have the blue flag: bring it to your own");
    CHECK_FALSE(marker_for(view.flags[1], view));

    view.flags[0].state = FlagState::dropped;
    view.flags[0].position = {5, 5};
    CHECK(text_of(carrier_advice(view)) == "You have the blue flag: yours must be home to score");
    CHECK(marker_for(view.flags[0], view).value().position == glm::vec2(5, 5));
    CHECK(marker_for(view.flags[1], view).value().position == glm::vec2(1, 1));
}

TEST_CASE("whereabouts are the world's, with north toward -x and east toward +y") {
    WorldView view{.origin = {-20'000, 32'704}};
    view.self.position = {100.5F, 10.5F};
    CHECK(text_of(whereabouts(view)) == "19900 N  32714 E");
    view.self.position.y += 100;
    CHECK(text_of(whereabouts(view)) == "19900 N  32722 W");
}

TEST_CASE("news of a flag names who did it") {
    const FlagLine line{.event = {Team::blue, FlagAction::taken, PlayerId{3}}, .player = "Ada"};
    CHECK(text_of(flag_news(line, PlayerId{1})) == "Ada took the blue flag");
    CHECK(text_of(flag_news(line, PlayerId{3})) == "You took the blue flag");
    CHECK(text_of(flag_news({.event = {Team::red, FlagAction::returned}}, {})) ==
          "The red flag was returned");
}

TEST_CASE("a clock reads 0:00 only when the time is up") {
    CHECK(text_of(minutes_and_seconds(Seconds(545))) == "9:05");
    CHECK(text_of(minutes_and_seconds(Seconds(0.2F))) == "0:01");
    CHECK(text_of(minutes_and_seconds(Seconds(-3))) == "0:00");
}

TEST_CASE("places are spelled as in English") {
    for (const char* place :
         {"1st", "2nd", "3rd", "4th", "10th", "11th", "13th", "22nd", "112th"}) {
        CHECK(text_of(ordinal(std::stoi(place))) == place);
    }
}

TEST_CASE("players with as many frags share a place") {
    const MatchView match = match_with({9, 5, 5, 1});
    CHECK(place_of(match, match.scores[2]) == 2);
    CHECK(place_of(match, match.scores[3]) == 4);
}

TEST_CASE("the verdict names the winner, the winning team, or a draw") {
    CHECK(text_of(verdict(match_with({9, 5}), {})) == "You win!");
    CHECK(text_of(verdict(match_with({9, 5}), {.tag = {PlayerId{1}}})) == "Ada wins");
    CHECK(text_of(verdict(match_with({9, 9}), {})) == "A draw");
    CHECK(text_of(verdict(match_with({9, 5}), {.spectating = true})) == "Ada wins");
    MatchView teams = match_with({9, 5, 5});
    teams.rules.mode = Mode::teams;
    teams.red_score = 9;
    teams.blue_score = 10;
    CHECK(text_of(verdict(teams, {})) == "Blue team wins");
}

TEST_CASE("harm from two sides is remembered with both, and another's pickup is not announced") {
    Feedback feedback;
    feedback.observe({.clock = Seconds(4),
                      .events = {{.kind = Event::Kind::hurt, .position = {1, 2}},
                                 {.kind = Event::Kind::hurt, .position = {3, 4}},
                                 {.kind = Event::Kind::pickup, .own = false}}});
    CHECK(feedback.hurts[0].source == glm::vec2(3, 4));
    CHECK(feedback.hurts[1].source == glm::vec2(1, 2));
    CHECK(feedback.hurts[1].at == Seconds(4));
    CHECK(feedback.pickup_at == Feedback::long_ago);
}

TEST_CASE("one slow frame among quick ones shows in the graph") {
    Graph graph;
    for (const float milliseconds : {5.0F, 80.0F, 5.0F, 5.0F, 6.0F}) {
        graph.record(Seconds(milliseconds / 1000), {.ping_ms = 42, .loss = 0.2F});
    }
    CHECK(graph.latest().frame_ms == Approx(80));
    CHECK(graph.latest().ping_ms == 42);
    CHECK(graph.latest().loss_percent == Approx(20));
}

TEST_CASE("only the visible part of a weapon is drawn") {
    Image sheet = Image::filled(128, 64, {.a = 0});
    sheet.at(3, 40) = {};
    sheet.at(70, 40) = {};
    sheet.at(75, 50) = {};
    const std::vector<Box> bands = visible_bands(sheet, {{64, 0}, {64, 64}});
    REQUIRE(bands.size() == 1);
    CHECK(bands[0].corner == glm::vec2(70, 32));
    CHECK(bands[0].end() == glm::vec2(76, 64));
}

TEST_CASE("from 640x480 to 4K the layout has its room, and the smallest text is legible") {
    const glm::ivec2 pixels =
        GENERATE(glm::ivec2(640, 480), glm::ivec2(1333, 1000), glm::ivec2(700, 1400),
                 glm::ivec2(3440, 720), glm::ivec2(3840, 2160));
    const float scale = overlay_scale(pixels);
    CHECK(static_cast<float>(pixels.x) / scale >= Canvas::least_size.x);
    CHECK(static_cast<float>(pixels.y) / scale >= Canvas::least_size.y);
    const float text_pixels = height_of(Font::small) * scale;
    CHECK(text_pixels >= 12);
    CHECK(text_pixels >= static_cast<float>(std::min(pixels.x, pixels.y)) / 60);
}

} // namespace
} // namespace raywire::hud
