// The plan of the endless city. Avenues divide it into boroughs, and streets each borough into four
// quarters. A borough's kind decides which districts it has, and one of them has its landmark.
#include "common/endless/endless.hpp"

#include "common/endless/districts.hpp"
#include "common/endless/spawns.hpp"
#include "common/endless/streets.hpp"

namespace raywire::city {
namespace {

static_assert(avenue_spacing == 2 * Quarter::side);

/// What a random number is drawn for, so that no two choices at one place share one.
enum class Choice : std::uint8_t { river, borough, quarter, spawns };

/// The same for a place, whatever was made before it.
Random random_for(const Endless& world, Choice choice, Cell place) {
    const auto bits = [](int value) { return std::uint64_t{static_cast<std::uint16_t>(value)}; };
    const std::uint64_t key =
        static_cast<std::uint64_t>(choice) << 32 | bits(place.x) << 16 | bits(place.y);
    return Random(Random(Random(world.seed).next() ^ key).next());
}

/// The first district of each has the landmark.
constexpr auto boroughs = std::to_array<std::array<District, 4>>({
    {build_towers, build_towers, build_square, build_towers},
    {build_old_town, build_old_town, build_park, build_old_town},
    {build_square, build_townhouses, build_old_town, build_townhouses},
    {build_park, build_townhouses, build_old_town, build_townhouses},
    {build_towers, build_townhouses, build_park, build_townhouses},
    {build_old_town, build_square, build_old_town, build_townhouses},
});

/// A river follows the avenue at the start, and a fifth of the others that run along y.
bool has_river(const Endless& world, Cell origin) {
    return (origin.x & Quarter::side) != 0 &&
           (origin.x == -Quarter::side ||
            random_for(world, Choice::river, {origin.x, 0}).chance(0.2F));
}

std::pair<District, bool> district_at(const Endless& world, Cell origin) {
    Random random = random_for(world, Choice::borough, origin & -avenue_spacing);
    const auto& districts = one_of(random, boroughs);
    const Cell in_borough = (origin & Quarter::side) / Quarter::side;
    if (has_river(world, origin)) {
        return {build_waterfront, in_borough.y == 0};
    }
    const int rank = (2 * in_borough.x + in_borough.y) ^ random.below(4);
    return {districts.at(rank), rank == 0};
}

/// Each quarter has the roads along its two low edges. Returns what is left of it.
Area lay_edge_roads(Quarter& quarter, Cell origin) {
    const auto width_at = [](int line) {
        return line % avenue_spacing == 0 ? avenue_width : street_width;
    };
    const Cell widths{width_at(origin.x), width_at(origin.y)};
    lay_junction(quarter, {{0, 0}, widths});
    lay_road(quarter, {{widths.x, 0}, {Quarter::side, widths.y}}, 0);
    lay_road(quarter, {{0, widths.y}, {widths.x, Quarter::side}}, 1);
    return {widths, Cell(Quarter::side)};
}

} // namespace
} // namespace raywire::city

namespace raywire {

Map with_palette(Map map) {
    const Map& palette = city::kit().palette;
    map.textures = palette.textures;
    map.grid = palette.grid;
    map.sprites = palette.sprites;
    map.lights = palette.lights;
    map.meshes = palette.meshes;
    return map;
}

Chunk generate_chunk(const Endless& world, ChunkKey key) {
    using namespace city;
    const Cell origin = key.corner() & -Quarter::side;
    Quarter quarter(key, random_for(world, Choice::quarter, origin).next());
    const auto [build_district, has_landmark] = district_at(world, origin);
    build_district(quarter, {lay_edge_roads(quarter, origin), origin, has_landmark});

    Chunk chunk = std::move(quarter).finish();
    Random random = random_for(world, Choice::spawns, key.corner());
    scatter_spawns(chunk, random);
    return chunk;
}

ChunkWindow generate_window(const Endless& world, Cell cell) {
    ChunkWindow window{.first = ChunkWindow::first_around(cell)};
    for (const Cell offset : ChunkWindow::nearest_first()) {
        window.at(offset) = std::make_shared<Chunk>(generate_chunk(world, window.first + offset));
    }
    return window;
}

} // namespace raywire
