// Never change tests/fixtures/save-1.yaml. A new format gets a new file, from `test_coop
// "[.record]"`.
#include "platform/files.hpp"
#include "server/game/saving.hpp"
#include "server/run/save_folder.hpp"
#include "tests/coop/coop.hpp"
#include "tests/support/error_of.hpp"
#include "tests/support/scratch_folder.hpp"

namespace raywire::test {
namespace {

using namespace std::chrono_literals;

const std::string saved_campaign = RAYWIRE_SOURCE_DIR "/tests/fixtures/campaign-1/campaign.yaml";

std::string text_in(const std::filesystem::path& file) {
    return std::string(text_of(read_file(file, 1 << 20)));
}

std::string first_save() {
    return text_in(RAYWIRE_SOURCE_DIR "/tests/fixtures/save-1.yaml");
}

MapBundle resuming(MapBundle bundle, const SavedGame& save) {
    bundle.chapter.value().resumed = read_save(write_save(save), "save");
    return bundle;
}

TEST_CASE("record the save's fixture", "[.record]") {
    Raid raid(load_map(saved_campaign + "#2").bundle);
    raid.run(Ticks{20}, {.heading = {degrees(45)}, .fire = true});
    raid.run(2s, {.forward = Command::full_tilt, .heading = {degrees(90)}, .use = true});
    raid.run(1s, {.forward = Command::full_tilt, .heading = {degrees(90)}});
    raid.hero.position = at(2.5F, 1.5F);
    raid.hero.shield_until = Tick::max();
    raid.run(1s);
    raid.hero.health = 61;
    SavedGame save = save_of(raid.arena, &raid.hero);
    save.campaign = "fixture";
    save.bots = 2;
    save.weapons.set(1);
    save.kit.value().ammo[1] = 5;
    save.kit.value().held = weapon_named("shotgun");
    REQUIRE(raid.arena.party.tally.kills.done == 1);
    write_file("save.yaml", write_save(save));
}

TEST_CASE("a save of format 1 still opens whole") {
    const SavedGame save = read_save(first_save(), "save-1.yaml");
    CHECK(save.level == 1);
    CHECK(save.bots == 2);
    const Raid raid(resuming(load_map(saved_campaign + "#2").bundle, save));
    const Tally& tally = raid.arena.party.tally;
    CHECK(raid.hero.position == at(2.5F, 1.5F));
    CHECK(raid.hero.health == 61);
    CHECK(raid.hero.arsenal.held == weapon_named("shotgun"));
    CHECK(raid.hero.arsenal.ammo_of(weapon_named("shotgun")) == 5);
    CHECK(raid.arena.doors.keys.opens(Lock::gold));
    CHECK(raid.arena.party.played == 4s);
    CHECK(tally.kills == Tally::Share{1, 2});
    CHECK(tally.secrets == Tally::Share{1, 1});
    CHECK(tally.treasure == Tally::Share{1, 1});
    CHECK(raid.arena.pickups.back().dropped);
}

TEST_CASE("a game that is saved at any moment and opened again saves the same") {
    const MapBundle level = chapter_of(corridor("Ssk$.?.g.G..h.a...u.X"), 1, 3);
    Raid raid(level);
    const Command charge{.forward = 40, .fire = true, .use = true};
    for (int second = 1; !raid.arena.over; ++second) {
        REQUIRE(second < 120);
        raid.run(1s, charge);
        if (raid.arena.over || !raid.hero.alive()) {
            continue;
        }
        const SavedGame save = save_of(raid.arena, &raid.hero);
        const Raid again(resuming(level, save));
        CAPTURE(second);
        REQUIRE(write_save(save_of(again.arena, &again.hero)) == write_save(save));
        REQUIRE(again.arena.party.tally == raid.arena.party.tally);
    }
    const SavedGame next = save_of(raid.arena, &raid.hero);
    CHECK(next.level == 2);
    CHECK(next.weapons.count() == 1);
    CHECK(next.kit.value().health >= full_health / 2);
    CHECK_FALSE(next.progress);
}

TEST_CASE("a level that has changed since it was saved starts again, with the player's weapons") {
    Raid raid(chapter_of(corridor("Ssk...X"), 0, 1));
    raid.run(2s, onward);
    const Raid again(
        resuming(chapter_of(corridor("Ss.k..X"), 0, 1), save_of(raid.arena, &raid.hero)));
    CHECK(again.hero_x() == 0.5F);
    CHECK_FALSE(again.arena.doors.keys.opens(Lock::gold));
    CHECK(again.hero.arsenal.has(weapon_named("shotgun")));
}

TEST_CASE("a save that is cut short anywhere is refused") {
    const std::string text = first_save();
    for (std::size_t size = 0; size + 1 < text.size(); ++size) {
        CAPTURE(size);
        REQUIRE(error_of([&] { read_save(text.substr(0, size), "save"); }) != "no error");
    }
}

struct SavesOnDisk {
    SavesOnDisk() {
        saves.store({.campaign = load_map(saved_campaign).bundle.chapter.value().campaign.id,
                     .level = 1,
                     .level_file = "second.yaml"});
    }

    std::filesystem::path file() const {
        return *std::filesystem::directory_iterator(folder.path());
    }
    /// The level that `name` leads to, and the problem.
    std::pair<std::string, std::string> open(const std::string& name) const {
        const auto [map, problem] = load_and_resume(name, saves);
        return {map.bundle.name, problem};
    }

    ScratchFolder folder;
    SaveFolder saves{folder.path()};
};

TEST_CASE_METHOD(SavesOnDisk, "a campaign goes on where it was left, unless a level is named") {
    CHECK(open(saved_campaign) == std::pair<std::string, std::string>("second", ""));
    CHECK(open(saved_campaign + "#1").first == "first");
    CHECK(open("campaign").first == "01-gatehouse");
    CHECK(saves.latest().save.value().level == 1);
}

TEST_CASE("resuming reads only the saved level, and gives its warnings and the campaign's") {
    const ScratchFolder folder;
    const std::string campaign = (folder / "c.yaml").string();
    write_file(campaign, "levels: [a, b]\ntitel: Ours");
    write_file(folder / "a.yaml", "map: [broken");
    write_file(folder / "b.yaml",
               "map: {width: 2, height: 1, content: [[0], [1]]}\n"
               "spawns: [{x: 0.5, y: 0.5}]\nexits: [{x: 1, y: 0}]\nmusik: night");
    const SaveFolder saves(folder / "saves");
    saves.store({.campaign = load_map(campaign + "#2").bundle.chapter.value().campaign.id,
                 .level = 1,
                 .level_file = "b"});
    const LoadedMap map = load_and_resume(campaign, saves).map;
    CHECK(map.bundle.name == "b");
    REQUIRE(map.warnings.size() == 2);
    CHECK_THAT(map.warnings[0], ContainsSubstring("c.yaml:2: unknown key `titel`"));
    CHECK_THAT(map.warnings[1], ContainsSubstring("b.yaml:4: unknown key `musik`"));
}

TEST_CASE("coming back from a secret level is not taken for a new game") {
    const ScratchFolder folder;
    const SaveFolder saves(folder.path());
    const Campaign campaign{.levels = {"a", "b", "c"}, .secret_levels = {{.level = 2, .from = 0}}};
    for (const std::size_t level : {0, 2, 1, 0}) {
        CHECK_FALSE(std::filesystem::exists(folder / "quest.yaml.before"));
        saves.store({.campaign = "quest", .level = level}, campaign);
    }
    CHECK(std::filesystem::exists(folder / "quest.yaml.before"));
}

TEST_CASE_METHOD(SavesOnDisk, "a damaged save is kept aside with a warning") {
    const std::filesystem::path path = file();
    write_file(path, "version: 1\nlev\xff");
    const auto [level, problem] = open(saved_campaign);
    CHECK(level == "first");
    CHECK_THAT(problem, ContainsSubstring("damaged, and is kept aside as"));
    CHECK(text_in(path.string() + ".damaged") == "version: 1\nlev\xff");
    CHECK_FALSE(saves.latest().save);
}

TEST_CASE_METHOD(SavesOnDisk,
                 "a new game loses neither the save before it nor one of a later version") {
    const std::filesystem::path path = file();
    const std::string before = text_in(path);
    SavedGame anew = saves.latest().save.value();
    anew.level = 0;
    saves.store(anew);
    CHECK(text_in(path.string() + ".before") == before);

    write_file(path, "version: 2\n");
    CHECK_THAT(open(saved_campaign).second, ContainsSubstring("a later Raywire saved this game"));
    CHECK(text_in(path) == "version: 2\n");
    saves.store(anew);
    CHECK(text_in(path.string() + ".damaged") == "version: 2\n");
}

} // namespace
} // namespace raywire::test
