#include "client/view/item_looks.hpp"
#include "client/view/sound_cues.hpp"
#include "tests/support/catch.hpp"

#include "tests/view/view_of.hpp"

namespace raywire {
namespace {

TEST_CASE("the player's own shot has no place, and another's comes from where it was fired") {
    WorldView view = test::view_of();
    view.events = {{.position = {1, 1}, .own = true, .weapon = weapon_named("shotgun")},
                   {.position = {7, 8}}};
    SoundCues cues;
    const auto heard = cues.observe(view);
    REQUIRE(heard.size() == 2);
    CHECK(heard[0] == Cue{shot_sound(weapon_named("shotgun"))});
    CHECK(heard[1] == Cue{shot_sound(weapon_named("pistol")), glm::vec2(7, 8)});
}

TEST_CASE("ten seconds of walking make about three steps a second, and a spectator makes none") {
    WorldView view = test::view_of();
    view.self.speed = 3.5F;
    view.self.spectating = GENERATE(false, true);
    SoundCues cues;
    std::size_t steps = 0;
    for (int frame = 0; frame < 600; ++frame) {
        view.self.walked += 3.5F / 60;
        steps += cues.observe(view).size();
    }
    CHECK(steps == (view.self.spectating ? Approx(0) : Approx(30).margin(4)));
}

TEST_CASE("a player who comes into sight standing still makes no step") {
    WorldView view = test::view_of();
    view.players = {{.tag = {.id = PlayerId{5}}, .walked = 80}};
    CHECK(SoundCues().observe(view).empty());
}

} // namespace
} // namespace raywire

TEST_CASE("each row of the item table has the row of looks and sounds with its name") {
    using namespace raywire;
    for (const Weapon weapon : all_weapons) {
        CHECK(looks_of(weapon).name == item_of(weapon).name);
    }
    for (const PickupKind kind : all_pickup_kinds) {
        CHECK(looks_of(kind).name == item_of(kind).name);
    }
}

TEST_CASE("a stolen flag sounds an alarm for its own team only") {
    using namespace raywire;
    const auto [team, sound] = GENERATE(
        table<Team, Sound>({{Team::red, Sound::flag_lost}, {Team::blue, Sound::flag_taken}}));
    WorldView view = test::view_of();
    view.self.tag.team = team;
    view.flag_line.event = {Team::red, FlagAction::taken};
    view.events = {{.kind = Event::Kind::flag}};
    SoundCues cues;
    const auto heard = cues.observe(view);
    REQUIRE(heard.size() == 1);
    CHECK(heard[0] == Cue{sound});
}
