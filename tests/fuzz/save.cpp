// Any text is refused, or is a campaign, or is a save that survives being written and can be
// played.
#include "server/game/match.hpp"
#include "tests/fuzz/fuzzer.hpp"
#include "tests/support/ascii_map.hpp"

using namespace raywire;

namespace {

Map level_with_everything() {
    Map map = test::ascii_map({"S..#.", "...##", "#D###", "...##"});
    map.secrets = {{0, 3}};
    map.exits = {Exit{.cell = {3, 3}}};
    map.pickups = {{{0.5F, 4.5F}, pickup_named("treasure")},
                   {{1.5F, 1.5F}, pickup_named("gold-key")}};
    for (const EnemyKind kind : all_enemy_kinds) {
        map.enemies.push_back({{3.5F, 0.5F}, 0, kind});
    }
    return map;
}

} // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    fuzz::accepted([text] { return read_campaign(text, "fuzzed"); });
    auto save = fuzz::accepted([text] { return read_save(text, "fuzzed"); });
    if (!save) {
        return 0;
    }
    fuzz::require(
        fuzz::accepted([&] { return read_save(write_save(*save), "written"); }).has_value(),
        "a save that was read can be written and read again");

    static const Map map = level_with_everything();
    if (save->progress) {
        save->progress->fingerprint = fingerprint_of(map);
    }
    Match match(
        std::make_shared<Level>(MapBundle{
            .map = map, .chapter = Chapter{.campaign = {.levels = {"only"}}, .resumed = save}}),
        {}, 1);
    Player& player = match.add_player("player", false);
    match.enter(player, false);
    for (int tick = 0; tick < 20; ++tick) {
        match.begin_tick();
        match.run(player, {.forward = 100, .fire = true, .use = true});
        match.end_tick();
    }
    return 0;
}
