#include "common/generate/city_parts.hpp"
#include "common/rules/pickup_cycle.hpp"

#include <algorithm>
#include <string>

namespace raywire {
namespace {

constexpr int min_building_side = min_block_side / 2;
constexpr int alley_width = 2;

struct Facade {
    std::string_view style;
    int storeys;
};

Facade random_facade(Random& random, int tallest) {
    constexpr std::array<std::string_view, 4> old_styles{"brick", "stucco", "stone", "teal"};
    if (tallest > 6 && random.chance(0.25F)) {
        return {"glass", random.from_to(7, tallest)};
    }
    return {one_of(random, old_styles), random.from_to(3, std::min(tallest, 6))};
}

/// A column of `facade` whose lowest storey is `ground_floor`, or else its own shop front.
Tile column(MapBuilder& builder, const Facade& facade, std::string_view ground_floor = {}) {
    const std::string style(facade.style);
    const std::string shop = style + "-shop";
    const std::string windows = style + "-windows";
    const std::string cornice = style + "-cornice";
    std::vector<std::string_view> storeys(facade.storeys, windows);
    storeys.front() = ground_floor.empty() ? shop : ground_floor;
    storeys.back() = cornice;
    return builder.wall(storeys);
}

struct Decor {
    std::string_view floor;
    std::string_view ceiling;
    std::string_view wall;
    std::string_view lamp;
    std::string_view furniture;
    Colour light;
};

constexpr std::array<Decor, 4> decors{{
    {"planks", "beams", "bookshelf", "chandelier", "plant", {1, 0.8F, 0.55F}},
    {"marble", "coffers", "interior-wall", "chandelier", "plant", {1, 0.92F, 0.78F}},
    {"carpet", "coffers", "interior-wall", "chandelier", "armour", {1, 0.85F, 0.65F}},
    {"steel-floor", "ceiling-panels", "steel-panel", "green-light", "crate", {0.8F, 1, 0.9F}},
}};

/// One building: a ring of wall around a room.
class Building {
public:
    Building(MapBuilder& builder, Random& random, Area lot, int tallest)
        : builder_(builder), random_(random), lot_(lot), facade_(random_facade(random, tallest)),
          decor_(one_of(random, decors)) {
        builder_.fill(
            lot, builder_.tile(column(builder_, facade_, std::string(facade_.style) + "-windows")));
        builder_.fill(room(),
                      builder_.tile(builder_.room(decor_.floor, decor_.ceiling, decor_.wall)));
        furnish();
    }

    Area room() const { return lot_.inset(1); }

    /// Gives the side toward `outward` shop windows.
    void add_front(Cell outward) {
        builder_.fill(side(outward), builder_.tile(column(builder_, facade_)));
    }

    /// Returns the door's cell, which is never beside a corner of the room.
    Cell add_door(Cell outward, std::string_view texture) {
        const Area wall = side(outward);
        const Cell along(outward.y != 0, outward.x != 0);
        const int length = std::max(wall.size().x, wall.size().y);
        const Cell cell = wall.low + along * random_.from_to(2, length - 3);
        Tile door = column(builder_, facade_, texture);
        door.kind = TileKind::door;
        door.floor = builder_.texture(decor_.floor);
        door.ceiling = builder_.texture(decor_.ceiling);
        builder_.set(cell, builder_.tile(door));
        return cell;
    }

    void add_entrance(Cell outward) {
        const Cell door = add_door(outward, "shop-door");
        add_model(builder_, "awning", centre(door) + 0.5F * glm::vec2(outward), outward);
    }

private:
    Area side(Cell outward) const {
        Area side = lot_;
        const int axis = outward.x != 0 ? 0 : 1;
        side.low[axis] = outward[axis] > 0 ? lot_.high[axis] - 1 : lot_.low[axis];
        side.high[axis] = side.low[axis] + 1;
        return side;
    }

    void furnish() {
        const Area inside = room();
        const glm::vec2 middle = glm::vec2(inside.low + inside.high) / 2.0F;
        builder_.map().sprites.push_back({middle, builder_.texture(decor_.lamp)});
        const int reach = std::max(inside.size().x, inside.size().y) / 2 + 4;
        builder_.map().lights.push_back({.position = {middle, 0.7F},
                                         .colour = decor_.light,
                                         .radius = static_cast<float>(reach),
                                         .intensity = 1.3F});
        if (std::min(inside.size().x, inside.size().y) >= 5) { // Room for two piers to hide behind.
            const TileId pier = builder_.tile(builder_.wall({decor_.wall}));
            builder_.set(inside.low + 1, pier);
            builder_.set(inside.high - 2, pier);
        }
        for (const int x : {inside.low.x, inside.high.x - 1}) {
            for (const int y : {inside.low.y, inside.high.y - 1}) {
                if (random_.chance(0.4F)) {
                    builder_.add_sprite({x, y}, decor_.furniture, true);
                }
            }
        }
    }

    MapBuilder& builder_;
    Random& random_;
    Area lot_;
    Facade facade_;
    Decor decor_;
};

/// Builds along `strip`, facing `outward`, and returns the rooms.
std::vector<Area> build_row(MapBuilder& builder, Random& random, Area strip, Cell outward,
                            bool has_alley, int tallest) {
    const Cell along(outward.y != 0, outward.x != 0);
    const int axis = along.y;
    const int length = strip.size()[axis];
    const int most = std::min(length / min_building_side, 6);
    const int count = random.from_to(std::clamp(length / 7, 2, most), most);

    std::vector<Area> rooms;
    Area lot = strip;
    for (const int width : random_parts(random, length, count, min_building_side)) {
        lot.high[axis] = lot.low[axis] + width;
        Building building(builder, random, lot, tallest);
        const Cell end = rooms.empty() ? -along : along;
        const bool on_corner = rooms.empty() || lot.high == strip.high;
        building.add_front(outward);
        if (on_corner) {
            building.add_front(end);
        }
        if (has_alley) {
            building.add_front(-outward);
        }
        building.add_entrance(outward);
        // A second door makes the room a way through, and not a trap.
        if (on_corner && random.chance(0.6F)) {
            building.add_entrance(end);
        } else if (has_alley && random.chance(0.6F)) {
            building.add_door(-outward, "steel-door");
        }
        rooms.push_back(building.room());
        lot.low[axis] += width;
    }
    return rooms;
}

} // namespace

void build_block(MapBuilder& builder, Random& random, Area block, int tallest) {
    // The rows run along the longer side.
    const int across = block.size().x < block.size().y ? 0 : 1;
    const Cell outward = steps[across];
    const int depth = block.size()[across];
    const int gap = depth >= min_block_side + alley_width + 2 ? alley_width : 0;

    Area alley = block;
    alley.low[across] += (depth - gap) / 2;
    alley.high[across] = alley.low[across] + gap;
    builder.fill(alley, builder.ground("cobbles"));
    if (gap > 0) {
        add_lamp(builder, glm::vec2(alley.low + alley.high) / 2.0F);
    }

    Area first = block;
    Area second = block;
    first.high[across] = alley.low[across];
    second.low[across] = alley.high[across];
    for (const auto& [strip, facing] : {std::pair(first, -outward), std::pair(second, outward)}) {
        const std::vector<Area> rooms = build_row(builder, random, strip, facing, gap > 0, tallest);
        builder.add_pickup(one_of(random, rooms).middle(),
                           pickup_in_turn(builder.map().pickups.size()));
    }
}

void build_outskirts(MapBuilder& builder, Random& random) {
    const int size = builder.whole().high.x;
    Cell cell{0, 0};
    for (const Cell step : steps) {
        for (const int width : random_parts(random, size - 1, (size - 1) / 6, 4)) {
            const TileId front = builder.tile(column(builder, random_facade(random, 6)));
            for (int count = 0; count < width; ++count, cell += step) {
                builder.set(cell, front);
            }
        }
    }
}

} // namespace raywire
