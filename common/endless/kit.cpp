#include "common/endless/kit.hpp"

#include "common/generate/city_parts.hpp"
#include "common/world/built_in_assets.hpp"
#include "common/world/chunk.hpp"
#include "common/world/mesh_colliders.hpp"

#include <algorithm>

namespace raywire::city {
namespace {

struct StyleRow {
    std::string_view shop;
    std::string_view windows;
    std::string_view cornice;
    std::string_view door;
    int lowest;
    int highest;
};

/// In the order of `Style`.
constexpr auto style_rows = std::to_array<StyleRow>({
    {"brick-shop", "brick-windows", "brick-cornice", "shop-door", 2, 7},
    {"stucco-shop", "stucco-windows", "stucco-cornice", "shop-door", 2, 7},
    {"stone-shop", "stone-windows", "stone-cornice", "shop-door", 2, 10},
    {"teal-shop", "teal-windows", "teal-cornice", "shop-door", 2, 7},
    {"timber-shop", "timber-windows", "timber-cornice", "door", 2, 4},
    {"warehouse-shop", "warehouse-windows", "warehouse-cornice", "steel-door", 2, 5},
    {"sandstone-window", "sandstone-window", "sandstone-frieze", "door", 3, 6},
    {"concrete-shop", "concrete-windows", "concrete-cornice", "shop-door", 2, 14},
    {"glass-shop", "glass-windows", "glass-cornice", "shop-door", 2, 20},
});

struct DecorRow {
    std::string_view floor;
    std::string_view ceiling;
    std::string_view wall;
    std::string_view window;
    std::string_view feature;
    std::string_view furniture;
    std::string_view ornament;
    std::string_view lamp;
    Colour light;
};

/// In the order of `RoomKind`.
// clang-format off
constexpr auto decor_rows = std::to_array<DecorRow>({
    {"flagstones", "ceiling-panels", "interior-wall", "interior-window", "shop-shelves",
     "counter", "barrel", "green-light", {1, 0.96F, 0.85F}},
    {"planks", "coffers", "interior-wall", "interior-window", "cafe-wall",
     "table", "plant", "chandelier", {1, 0.85F, 0.62F}},
    {"carpet", "beams", "wallpaper", "wallpaper-window", "wallpaper-picture",
     "sofa", "plant", "chandelier", {1, 0.85F, 0.65F}},
    {"planks", "beams", "wallpaper", "wallpaper-window", "bookshelf",
     "desk", "armour", "chandelier", {1, 0.8F, 0.55F}},
    {"carpet", "ceiling-panels", "interior-wall", "interior-window", "bookshelf",
     "desk", "plant", "green-light", {0.9F, 0.97F, 1}},
    {"marble", "coffers", "grey-stone", "stained-glass", "banner-blue",
     "bench", "armour", "chandelier", {1, 0.92F, 0.78F}},
    {"steel-floor", "beams", "red-brick", "red-brick", "shop-shelves",
     "counter", "crate", "green-light", {0.8F, 1, 0.9F}},
});
// clang-format on

/// A MapBuilder that also collects prototypes.
class KitBuilder : public MapBuilder {
public:
    KitBuilder() : MapBuilder(chunk_side, "asphalt", "sky") {}

    TileId wall_of(const std::vector<std::string_view>& storeys, float height = 0) {
        return tile(wall(storeys, height));
    }
    Ground ground_of(std::string_view floor) {
        const TileId open = ground(floor);
        return {open, wall_of({floor}, flush_with_ground)};
    }
    SpriteId sprite(std::string_view name, bool solid, float size = 1) {
        return add<SpriteId>(map().sprites, {.texture = texture(name),
                                             .u_div = 1 / size,
                                             .v_div = 1 / size,
                                             .v_move = 500 * (size - 1),
                                             .solid = solid});
    }
    /// One of those that would stand in a solid `model`.
    SpriteId collider(std::string_view model) {
        Sprite sprite =
            colliders_of({.model = {Asset::Origin::built_in, std::string(model)}, .solid = true})
                .at(0);
        sprite.position = {};
        return add<SpriteId>(map().sprites, sprite);
    }
    LightId light(const Light& light) { return add<LightId>(map().lights, light); }
    MeshId mesh(std::string_view model, glm::vec3 scale = glm::vec3(1)) {
        return add<MeshId>(map().meshes, {.model = {Asset::Origin::built_in, std::string(model)},
                                          .surface = texture(texture_of_model(model)),
                                          .scale = scale});
    }

    Facade facade(const StyleRow& style, int storeys) {
        const auto column = [&](std::string_view ground_floor) {
            std::vector<std::string_view> names(storeys, style.windows);
            names.front() = ground_floor;
            names.back() = style.cornice;
            return wall(names);
        };
        Tile door = column(style.door);
        door.kind = TileKind::door;
        door.floor = texture("flagstones");
        door.ceiling = texture("wood");
        return {storeys, tile(column(style.shop)), tile(column(style.windows)), tile(door)};
    }

    Decor decor(const DecorRow& row) {
        const auto floor = [&](std::string_view lining) {
            return room(row.floor, row.ceiling, lining);
        };
        Tile blocked = floor(row.wall);
        blocked.kind = TileKind::wall;
        blocked.storeys = {blocked.floor};
        blocked.height = flush_with_ground;
        return {
            tile(floor(row.wall)),
            tile(floor(row.window)),
            tile(floor(row.feature)),
            tile(blocked),
            mesh(row.furniture),
            sprite(row.ornament, true),
            sprite(row.lamp, false),
            light({.position = {0, 0, 0.7F}, .colour = row.light, .radius = 6, .intensity = 1.3F}),
            light(
                {.position = {0, 0, 0.7F}, .colour = row.light, .radius = 10, .intensity = 1.1F})};
    }

    Map palette() && {
        add_spawn({0, 0}, steps[0]);
        Map all = std::move(*this).finish();
        all.grid = swatch_of(all.grid.tiles());
        return all;
    }

private:
    template <typename Id, typename Prototype>
    static Id add(std::vector<Prototype>& list, const Prototype& prototype) {
        list.push_back(prototype);
        return static_cast<Id>(list.size() - 1);
    }
};

/// `count` storeys of `shaft`, and then `top`.
std::vector<std::string_view> tower(std::string_view shaft, int count,
                                    std::initializer_list<std::string_view> top) {
    std::vector<std::string_view> storeys(count, shaft);
    storeys.insert(storeys.end(), top);
    return storeys;
}

} // namespace

Kit::Kit() {
    KitBuilder make;
    asphalt = make.ground_of("asphalt");
    pavement = make.ground_of("pavement");
    cobbles = make.ground_of("cobbles");

    granite = make.ground_of("quay");
    grass = make.ground_of("grass");
    gravel = make.ground_of("gravel");
    boards = make.ground_of("planks");
    road_lines = {make.ground("road-line-x"), make.ground("road-line-y")};
    crossings = {make.ground("crossing-x"), make.ground("crossing-y")};
    water = make.wall_of({"water"}, flush_with_ground);
    flower_bed = make.wall_of({"flower-bed"}, 0.08F);
    hedge = make.wall_of({"hedge"}, 0.7F);
    parapet = make.wall_of({"quay"}, 0.3F);
    column = make.wall_of({"sandstone", "sandstone-frieze"});
    belfry =
        make.wall_of(tower("sandstone", 9, {"sandstone-frieze", "sandstone", "sandstone-frieze"}));
    clock_tower = make.wall_of(
        tower("sandstone-window", 9, {"sandstone-frieze", "clock-face", "sandstone-frieze"}));
    Tile beacon = make.wall(tower("sandstone", 12, {"lantern-room"}));
    for (std::size_t storey = 0; storey < 12; ++storey) {
        beacon.storeys[storey] =
            storey / 2 % 2 == 0 ? Colour(0.92F, 0.9F, 0.85F) : Colour(0.7F, 0.16F, 0.12F);
    }
    lighthouse = make.tile(beacon);

    for (const StyleRow& style : style_rows) {
        std::vector<Facade>& heights = facades_.emplace_back();
        for (int storeys = style.lowest; storeys <= style.highest; storeys += storeys < 8 ? 1 : 2) {
            heights.push_back(make.facade(style, storeys));
        }
    }
    for (const DecorRow& row : decor_rows) {
        decors_.push_back(make.decor(row));
    }
    constexpr float eaves = 0.4F;
    for (int length = narrowest_roof; length <= widest_roof; ++length) {
        for (int width = narrowest_roof; width <= widest_roof; ++width) {
            const glm::vec2 size = glm::vec2(length, width) + eaves;
            roofs_.push_back(make.mesh("hip-roof", {size, 0.36F * size.y}));
        }
    }

    trees = {make.sprite("tree", true, 2), make.sprite("tree", true, 2.5F),
             make.sprite("tree", true, 3.25F)};
    crate = make.sprite("crate", true);
    barrel = make.sprite("barrel", true);
    lamp_collider = make.collider("street-lamp");
    bench_collider = make.collider("bench");
    lamp_light = make.light(
        {.position = {0, 0, 1.45F}, .colour = {1, 0.78F, 0.5F}, .radius = 7, .night_only = true});
    floodlight = make.light(
        {.colour = {1, 0.93F, 0.8F}, .radius = 12, .intensity = 1.6F, .night_only = true});
    lamp = make.mesh("street-lamp");
    awning = make.mesh("awning");
    bench = make.mesh("bench");
    fountain = make.mesh("fountain", glm::vec3(1.5F));
    pine = make.mesh("pine", glm::vec3(1.5F));
    car = make.mesh("car");
    stall = make.mesh("stall");
    boat = make.mesh("boat");
    crane = make.mesh("crane");
    statue = make.mesh("statue");
    obelisk = make.mesh("obelisk", {4, 4, 6});
    spire = make.mesh("spire", {3.4F, 3.4F, 8});
    mast = make.mesh("spire", {3, 3, 9});
    dome = make.mesh("dome", {10, 10, 11});
    cupola = make.mesh("dome", glm::vec3(3.4F));
    palette = std::move(make).palette();
}

const Facade& Kit::facade(Style style, int storeys) const {
    const std::vector<Facade>& heights = facades_.at(static_cast<std::size_t>(style));
    return *(std::ranges::upper_bound(heights.begin() + 1, heights.end(), storeys, {},
                                      &Facade::storeys) -
             1);
}

MeshId Kit::roof(int length, int width) const {
    const auto step = [](int side) {
        return std::clamp(side, narrowest_roof, widest_roof) - narrowest_roof;
    };
    return roofs_[step(length) * (step(widest_roof) + 1) + step(width)];
}

const Kit& kit() {
    static const Kit parts;
    return parts;
}

} // namespace raywire::city
