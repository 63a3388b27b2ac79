// The street plan of the city, and what stands in the streets.
#include "common/generate/city_parts.hpp"
#include "common/generate/generate.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

#include <algorithm>

namespace raywire {
namespace {

constexpr int pavement_width = 2;
constexpr int road_width = 3;
constexpr int street_width = road_width + 2 * pavement_width;
constexpr int usual_block_side = 19;

/// What a row or a column of the map runs through.
enum class Band : std::uint8_t { block, pavement, crossing, lane, centre_line };

/// The streets and blocks along one axis, between the outskirts at its ends.
struct Spacing {
    std::vector<Band> bands;
    std::vector<std::pair<int, int>> blocks; ///< From the first cell up to the next street.
};

Spacing space_streets(Random& random, int size) {
    const int room = size - 2 - street_width;
    const int count = std::max((room + street_width) / (usual_block_side + street_width), 1);
    const int built = room - count * street_width;
    std::vector<int> sides = random_parts(random, built, count, std::min(built / count, 15));

    using enum Band;
    constexpr std::array<Band, street_width> street{pavement, crossing, lane,    centre_line,
                                                    lane,     crossing, pavement};
    Spacing spacing{.bands = {block}};
    for (const int side : sides) {
        spacing.bands.insert(spacing.bands.end(), street.begin(), street.end());
        const auto start = static_cast<int>(spacing.bands.size());
        spacing.blocks.emplace_back(start, start + side);
        spacing.bands.insert(spacing.bands.end(), side, block);
    }
    spacing.bands.insert(spacing.bands.end(), street.begin(), street.end());
    spacing.bands.push_back(block);
    return spacing;
}

void pave(MapBuilder& builder, const Spacing& rows, const Spacing& columns) {
    const TileId pavement = builder.ground("pavement");
    const std::array lines{builder.ground("road-line-x"), builder.ground("road-line-y")};
    const std::array crossings{builder.ground("crossing-x"), builder.ground("crossing-y")};
    const Area roads = builder.whole().inset(1 + pavement_width);
    builder.whole().for_each([&](Cell cell) {
        const std::array bands{rows.bands[cell.x], columns.bands[cell.y]};
        const auto is_road = [](Band band) { return band >= Band::lane; };
        if (!roads.contains(cell) || std::ranges::none_of(bands, is_road)) {
            builder.set(cell, pavement);
            return;
        }
        // A road that runs along one axis lies in a band of the other.
        for (const int axis : {0, 1}) {
            if (bands[axis] == Band::crossing) {
                builder.set(cell, crossings[axis]);
            } else if (bands[axis] == Band::block && bands[1 - axis] == Band::centre_line) {
                builder.set(cell, lines[axis]);
            }
        }
    });
}

/// Lamps, trees, parked cars, kiosks to hide behind, and spawns, along each side of a block.
void furnish_streets(MapBuilder& builder, Random& random, Area block) {
    constexpr std::array<std::string_view, 3> kiosks{"brick-shop", "teal-shop", "stone-shop"};
    const Area kerb = block.inset(-pavement_width);
    const int spawn_side = random.from_to(0, 1);
    Cell corner = kerb.low;
    for (int side = 0; side < 4; ++side) {
        const Cell along = steps[side];
        const Cell outward{along.y, -along.x};
        const int length = kerb.size()[side % 2] - 1;
        // The far side of the street runs the other way, so the lamps alternate.
        const glm::vec2 to_kerb = 0.25F * glm::vec2(outward);
        add_lamp(builder, centre(corner + along) + to_kerb);
        add_lamp(builder, centre(corner + along * (length * 5 / 8)) + to_kerb);
        add_tree(builder, random, corner + along * (length * 3 / 8));
        if (random.chance(0.6F)) {
            builder.set(corner + along * (length - 3),
                        builder.tile(builder.wall({one_of(random, kiosks)})));
        }
        if (random.chance(0.45F)) {
            const Cell rear = corner + outward + along * random.from_to(4, length - 5);
            add_solid_model(builder, "car",
                            {glm::min(rear, rear + along), glm::max(rear, rear + along) + 1}, along,
                            builder.wall({"asphalt"}, flush_with_ground));
        }
        if (side % 2 == spawn_side) {
            builder.add_spawn(corner + along * 3, along);
        }
        corner += along * length;
    }
}

/// Buildings grow taller toward the middle of the map.
int tallest_at(Area block, int size) {
    const Cell distance = glm::abs(block.middle() - size / 2);
    return 14 - 16 * std::max(distance.x, distance.y) / size;
}

void build_streets_and_blocks(MapBuilder& builder, Random& random, int size) {
    const Spacing rows = space_streets(random, size);
    const Spacing columns = space_streets(random, size);
    pave(builder, rows, columns);
    const Area blocks{{0, 0}, Cell(rows.blocks.size(), columns.blocks.size())};
    blocks.for_each([&](Cell index) {
        const Area block{{rows.blocks[index.x].first, columns.blocks[index.y].first},
                         {rows.blocks[index.x].second, columns.blocks[index.y].second}};
        const bool is_central_park = blocks.high.x > 1 && index == blocks.middle();
        if (is_central_park || (blocks.high.x > 2 && random.chance(0.1F))) {
            build_park(builder, random, block);
        } else {
            build_block(builder, random, block, tallest_at(block, size));
        }
        if (is_central_park) { // The first player starts at its gate.
            builder.add_spawn({block.high.x - 1, block.middle().y}, {-1, 0});
            std::swap(builder.map().spawns.front(), builder.map().spawns.back());
        }
        furnish_streets(builder, random, block);
    });
}

/// All that fits where there is no room for streets around a block.
void build_square(MapBuilder& builder, Random& random) {
    const Area square = builder.whole().inset(1);
    builder.fill(square, builder.ground("pavement"));
    build_park(builder, random, square.inset(1));
    builder.add_spawn(square.low, {0, 1});
    builder.add_spawn(square.high - 1, {0, -1});
}

} // namespace

Map generate_city(std::uint64_t seed, int size) {
    MapBuilder builder(size, "asphalt", "sky");
    Map& map = builder.map();
    map.title = fmt::format("City {}", seed);
    map.day = Day{.hour = 15.5F, .seconds = 1200};
    map.fog = Fog{.colour = GradientSky{}.horizon, .start = 12, .end = 96};

    Random random(seed);
    if (size >= 2 + 2 * street_width + min_block_side) {
        build_streets_and_blocks(builder, random, size);
    } else {
        build_square(builder, random);
    }
    build_outskirts(builder, random);
    return std::move(builder).finish();
}

} // namespace raywire
