#include "client/app/running_game.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/environment.hpp"
#include "tests/support/eventually.hpp"
#include "tests/support/scratch_folder.hpp"

namespace raywire {
namespace {

TEST_CASE("single player goes on from the level's start after a crash, and from the spot after "
          "quitting") {
    using namespace std::chrono_literals;
    const test::ScratchFolder state;
    test::set_environment("XDG_STATE_HOME", state.path());
    const std::string campaign = RAYWIRE_SOURCE_DIR "/tests/fixtures/campaign-1/campaign.yaml";
    const auto play_until = [](RunningGame& game, const Intent& intent, auto done) {
        return test::eventually([&] {
            for (int frame = 0; frame < 10 && !done(game.view()); ++frame) {
                game.update(20ms, intent, false);
                game.ready_to_play();
            }
            return done(game.view());
        });
    };
    const auto is_in_second = [](const WorldView& view) {
        return view.stage == Stage::playing && view.quest.tally.levels.done == 1;
    };

    glm::vec2 left_at{};
    {
        RunningGame game({AloneRequest{campaign, {.rules = {.difficulty = Difficulty::easy}}}});
        REQUIRE(play_until(game, {.forward = 1},
                           [](const WorldView& view) { return view.self.position.x > 1.5F; }));
        REQUIRE(
            play_until(game, {.use = true}, [](const WorldView& view) { return view.match.over; }));
        REQUIRE(play_until(game, {}, is_in_second));
        CHECK(test::eventually([] {
            const auto save = SaveFolder::for_player().latest().save;
            return save && save->level == 1 && save->kit && !save->progress;
        }));
        REQUIRE(play_until(game, {.forward = 0.5F}, [](const WorldView& view) {
            return view.quest.keys.opens(Lock::gold);
        }));
        REQUIRE(play_until(
            game, {}, [](const WorldView& view) { return view.quest.played > Seconds(1.5F); }));
        left_at = game.view().self.position;
    }

    RunningGame game({AloneRequest{.map = campaign, .sets_difficulty = false}});
    REQUIRE(play_until(game, {}, is_in_second));
    CHECK(game.view().self.position == left_at);
    CHECK(game.view().self.arsenal.has(weapon_named("shotgun")));
    CHECK(game.view().quest.keys.opens(Lock::gold));
    CHECK(game.view().match.rules.difficulty == Difficulty::easy);
}

} // namespace
} // namespace raywire
