#include "common/generate/dungeon_stages.hpp"
#include "common/generate/generate.hpp"

#include <fmt/core.h>

namespace raywire {
namespace {

void set_the_scene(const dungeon::Level& level) {
    constexpr std::array<std::string_view, 12> epithets = {
        "Forgotten", "Sunken", "Silent", "Howling",   "Ashen",  "Hollow",
        "Forsaken",  "Bitter", "Gloomy", "Crumbling", "Hidden", "Sleepless"};
    constexpr std::array tunes = {Music::castle, Music::night, Music::battle};
    const std::string_view epithet = one_of(level.random, epithets);
    const std::string_view first = level.decor[0].theme.place;
    const std::string_view last = level.decor[level.plan.exit].theme.place;

    Map& map = level.builder.map();
    map.title = fmt::format("The {} {}", epithet, last);
    map.briefing = level.plan.has_locks
                       ? fmt::format("Find the silver key in the {}, then the gold key beyond its "
                                     "door, and fight through the {} to the exit.",
                                     first, last)
                       : fmt::format("Fight through the {} to the exit.", last);
    map.music = one_of(level.random, tunes);
    map.ambient = Colour{0.46F, 0.44F, 0.48F};
    map.sky = PanoramaSky{{Asset::Origin::built_in, "sunset"}};
}

} // namespace

Map generate_dungeon(std::uint64_t seed, int size) {
    MapBuilder builder(size, "flagstones", "beams");
    Random random(seed);
    const dungeon::Plan plan = dungeon::plan_dungeon(random, dungeon::lay_out_sites(random, size));
    dungeon::Level level{builder, random, plan};
    dungeon::carve(level);
    dungeon::furnish(level);
    dungeon::place_enemies(level);
    dungeon::place_supplies(level);
    set_the_scene(level);
    return std::move(builder).finish();
}

} // namespace raywire
