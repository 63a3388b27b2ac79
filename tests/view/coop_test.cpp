#include "client/view/exploration.hpp"
#include "client/view/frames.hpp"
#include "client/view/item_looks.hpp"
#include "client/view/sheets.hpp"
#include "client/view/sound_cues.hpp"
#include "tests/support/catch.hpp"
#include "tests/view/view_of.hpp"

namespace raywire::test {
namespace {

TEST_CASE("an enemy's frame is from its own sheet, whichever others are loaded") {
    constexpr EnemyKind lurker = enemy_named("lurker");
    const EnemyKinds cast = GENERATE(EnemyKinds("010000"), EnemyKinds("110101"));
    const std::vector<SpriteFrame> frames = load_sprite_frames(cast);
    const Image sheet = load_asset("sprites/lurker");
    const auto shows = [&](Activity activity, int column, int row) {
        // It faces away from the camera.
        const FrameId id = enemy_frame(
            {}, {.kind = lurker, .activity = activity, .position = {3, 0}, .dead_for = Seconds(9)},
            cast);
        const Image& frame = frames.at(static_cast<std::size_t>(id)).image;
        for (int y = 0; y < frame.height; ++y) {
            if (!std::equal(&frame.at(0, y), &frame.at(0, y) + frame.width,
                            &sheet.at(128 * column, 128 * row + y))) {
                return false;
            }
        }
        return true;
    };
    CHECK(shows(Activity::waiting, 0, 0));
    CHECK(shows(Activity::hunting, 4, 1));
    CHECK(shows(Activity::winding_up, 4, 5));
    CHECK(shows(Activity::striking, 4, 6));
    CHECK(shows(Activity::dead, 7, 7));
    CHECK(shows(Activity::flinching, 4, 8));
}

TEST_CASE("an enemy's cry has its own voice, from its place") {
    WorldView view = view_of();
    view.events = {{.kind = Event::Kind::cry,
                    .position = {4, 5},
                    .enemy = all_enemy_kinds.back(),
                    .cry = Cry::death}};
    SoundCues cues;
    CHECK(cues.observe(view)[0] ==
          Cue{static_cast<Sound>(all_sound_designs().size() - 1), glm::vec2(4, 5)});
}

TEST_CASE("the music is the map's, or else the mode's, until a boss wakes") {
    WorldView view = view_of({.music = Music::night});
    CHECK(track_for(view) == Track::night);
    view.quest.tally.boss_health = 40;
    CHECK(track_for(view) == Track::boss);
    CHECK(track_for(view_of()) == Track::battle);
}

TEST_CASE("the minimap learns what is in sight, and nothing behind a secret until it opens") {
    Map map = ascii_map({"######", "#.#..#", "#.####", "#D####", "#.####"});
    map.secrets = {{1, 2}};
    WorldView view = view_of(map);
    Exploration exploration(view.map->map);
    const auto look_round = [&] {
        for (int frame = 0; frame < 4; ++frame) {
            exploration.look(view);
        }
    };
    look_round();
    CHECK(exploration.has_seen({3, 1}));
    CHECK_FALSE(exploration.has_seen({4, 1}));
    CHECK_FALSE(exploration.has_seen({1, 3}));
    CHECK_FALSE(exploration.has_seen_open({1, 2}));
    view.doors = {{.cell = {1, 2}, .opening = 1}};
    look_round();
    CHECK(exploration.has_seen({1, 4}));
    CHECK(exploration.has_seen_open({1, 2}));
}

} // namespace
} // namespace raywire::test
