#include "common/tiled/brushes.hpp"

#include "common/rules/enemies.hpp"
#include "common/rules/items.hpp"
#include "common/tiled/property_values.hpp"
#include "common/world/built_in_assets.hpp"

#include <array>

namespace raywire::tiled {
namespace {

// Any built-in texture that is in none of these lists is a wall.
constexpr auto floor_textures = std::to_array<std::string_view>(
    {"flagstones",  "planks",      "marble",     "carpet",     "steel-floor",
     "water",       "grass",       "cobbles",    "gravel",     "flower-bed",
     "quay",        "asphalt",     "pavement",   "beams",      "coffers",
     "road-line-x", "road-line-y", "crossing-x", "crossing-y", "ceiling-panels"});
constexpr auto sprite_textures = std::to_array<std::string_view>(
    {"barrel", "pillar", "green-light", "tree", "plant", "crate", "torch", "chandelier", "armour",
     "brazier", "candelabra", "bones", "gravestone", "dead-tree", "well", "gargoyle"});
constexpr auto door_textures = std::to_array<std::string_view>(
    {"door", "steel-door", "shop-door", "gold-door", "silver-door"});

Property text_property(std::string_view text) {
    return {std::string(text)};
}

Brush wearing(std::string type, Look::Kind kind, std::string_view texture, Properties more = {}) {
    more["texture"] = text_property(texture);
    return {std::move(type), std::move(more), {kind, Asset{.name = std::string(texture)}}};
}

/// These change nothing, but Tiled then lists them for each object, ready to be set.
Properties usual_properties(std::string_view type) {
    const Property no{"false", Property::Type::boolean};
    if (type == "enemy") {
        return {{"deaf", no},
                {"difficulty", text_property(name_of(EnemySpawn{}.difficulty))},
                {"drops", {}},
                {"patrol", {"0", Property::Type::object}}};
    }
    if (type == "light") {
        const Light usual;
        return {{"colour", property_of(usual.colour)},
                {"intensity", property_of(usual.intensity)},
                {"night_only", no},
                {"radius", property_of(usual.radius)},
                {"z", property_of(0.8F)}};
    }
    if (type == "mesh") {
        return {{"scale", property_of(1.0F)}, {"solid", no}, {"z", property_of(0.0F)}};
    }
    return type == "sprite" ? Properties{{"solid", no}}
           : type == "exit" ? Properties{{"secret", no}}
                            : Properties{};
}

} // namespace

Brushes::Brushes(const std::string& own_name) {
    // What fills a cell snaps to the grid by a corner, and what turns does so about its middle.
    const glm::dvec2 corner = Tileset{}.anchor;
    const glm::dvec2 middle(0.5);
    start_tileset("raywire-walls", corner);
    add_walls();
    start_tileset("raywire-floors", corner);
    add_floors();
    start_tileset("raywire-things", middle);
    add_things();
    start_tileset(own_name, middle);
}

TileRef Brushes::tile_for(const Brush& brush) {
    std::vector<std::string> identity{brush.type};
    for (const auto& [name, property] : brush.properties) {
        identity.insert(identity.end(), {name, property.value});
    }
    Tileset& last = tilesets_.back();
    const auto [known, is_new] = known_.try_emplace(
        identity, TileRef{tilesets_.size() - 1, static_cast<std::uint32_t>(last.count)});
    if (is_new) {
        last.tiles[last.count++] = {brush.type,
                                    inheriting(brush.properties, usual_properties(brush.type))};
        looks_.back().push_back(brush.look);
    }
    return known->second;
}

void Brushes::start_tileset(std::string name, glm::dvec2 anchor) {
    tilesets_.push_back({.name = std::move(name),
                         .tile_size = glm::ivec2(brush_pixels),
                         .columns = 8,
                         .anchor = anchor});
    looks_.emplace_back();
}

void Brushes::add_walls() {
    for (const std::string_view name : door_textures) {
        const std::string_view metal = name.substr(0, name.find('-'));
        tile_for(wearing("door", Look::Kind::door, name,
                         {{"lock", text_property(is_listed(lock_names, metal) ? metal : "none")}}));
    }
    tile_for(wearing("exit", Look::Kind::door, "exit"));
    tile_for(wearing("secret", Look::Kind::secret, "cracked-stone"));
    for (const std::string_view name : built_in_textures) {
        if (!is_listed(floor_textures, name) && !is_listed(sprite_textures, name) &&
            !is_listed(door_textures, name) && name != "exit") {
            Brush wall = wearing("wall", Look::Kind::wall, name);
            if (name == "fence" || name == "railings") {
                wall.properties["see_through"] = {"true", Property::Type::boolean};
            }
            tile_for(wall);
        }
    }
}

void Brushes::add_floors() {
    tile_for({"ceiling", {{"texture", {"sky"}}}, {Look::Kind::sky}});
    for (const std::string_view name : floor_textures) {
        tile_for(wearing("floor", Look::Kind::floor, name));
    }
    for (const std::string_view name : std::span(built_in_textures).first(numbered_texture_count)) {
        if (!is_listed(sprite_textures, name)) {
            tile_for(wearing("floor", Look::Kind::floor, name));
        }
    }
}

void Brushes::add_things() {
    for (const Team team : {Team::none, Team::red, Team::blue}) {
        tile_for({"spawn", {{"team", text_property(name_of(team))}}, {Look::Kind::spawn, team}});
    }
    for (const Team team : both_teams) {
        tile_for({"flag", {{"team", text_property(name_of(team))}}, {Look::Kind::flag, team}});
    }
    tile_for({"light", {}, {Look::Kind::light}});
    tile_for({"start", {}, {Look::Kind::start}});
    for (const PickupKind kind : all_pickup_kinds) {
        tile_for(
            {"pickup", {{"kind", text_property(item_of(kind).name)}}, {Look::Kind::pickup, kind}});
    }
    for (const EnemyKind kind : all_enemy_kinds) {
        tile_for(
            {"enemy", {{"kind", text_property(spec_of(kind).name)}}, {Look::Kind::enemy, kind}});
    }
    for (const std::string_view name : sprite_textures) {
        tile_for(wearing("sprite", Look::Kind::sprite, name));
    }
    for (const std::string_view name : built_in_models) {
        tile_for({"mesh",
                  {{"model", text_property(name)}},
                  {Look::Kind::model, Asset{.name = std::string(name)}}});
    }
}

} // namespace raywire::tiled
