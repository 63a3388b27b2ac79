#include "common/tiled/object_writer.hpp"

#include "common/tiled/cell_writer.hpp"
#include "common/tiled/object_types.hpp"
#include "common/tiled/precision.hpp"
#include "common/tiled/property_values.hpp"
#include "common/world/built_in_assets.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace raywire::tiled {
namespace {

struct Pose {
    glm::vec2 position{};
    float degrees = 0;
    glm::vec2 divisors{1, 1};
};

glm::dvec2 pixel_of(glm::vec2 position) {
    return glm::dvec2(decimal_of(position.y), decimal_of(position.x)) * double{brush_pixels};
}

Pose filling(Cell cell) {
    return {glm::vec2(cell) + 0.5F};
}

class ObjectWriter {
public:
    ObjectWriter(const Map& map, const WrittenMap& written, const SurfaceNames& names,
                 Brushes& brushes)
        : map_(map), written_(written), names_(names), brushes_(brushes) {}

    std::vector<Layer> write() {
        start_layer("scenery");
        each("meshes", map_.meshes, &ObjectWriter::add_mesh);
        each("sprites", map_.sprites, &ObjectWriter::add_sprite);
        start_layer("lights");
        each("lights", map_.lights, &ObjectWriter::add_light);
        start_layer("objects");
        add_doors();
        each("exits", map_.exits, &ObjectWriter::add_exit);
        for (const Cell cell : map_.secrets) {
            add({"secret", {{"texture", {"cracked-stone"}}}}, filling(cell), {});
        }
        each("pickups", map_.pickups, &ObjectWriter::add_pickup);
        each("flags", map_.flags, &ObjectWriter::add_flag);
        each("enemies", map_.enemies, &ObjectWriter::add_enemy);
        each("spawns", map_.spawns, &ObjectWriter::add_spawn);
        add_start();
        return std::move(layers_);
    }

private:
    void start_layer(std::string name) {
        layers_.push_back({.kind = Layer::Kind::objects, .name = std::move(name)});
    }

    template <typename Item>
    void each(std::string_view list, const std::vector<Item>& items,
              void (ObjectWriter::*add_item)(const Item&, Properties)) {
        constexpr auto in_geometry = std::to_array<std::string_view>(
            {"x", "y", "angle", "rotation", "patrol", "uDiv", "vDiv"});
        if (items.empty()) {
            return;
        }
        const auto entries = written_.find(list)->second.items(items.size());
        for (std::size_t at = 0; at < items.size(); ++at) {
            Properties properties;
            for (const auto& [key, value] : entries.at(at).entries()) {
                if (const std::string name = key.text(); !is_listed(in_geometry, name)) {
                    properties[name] = property_of(name, value);
                }
            }
            (this->*add_item)(items[at], std::move(properties));
        }
    }

    Object& add_object(Object object) {
        object.id = ++last_id_;
        return layers_.back().objects.emplace_back(std::move(object));
    }

    void add(const Brush& brush, const Pose& pose, Properties properties) {
        const TileRef tile = brushes_.tile_for(brush);
        const Tileset& tileset = brushes_.tilesets()[tile.tileset];
        const Properties& inherited = tileset.tiles.at(tile.id).properties;
        std::erase_if(properties, [&](const auto& own) {
            const auto same = inherited.find(own.first);
            return brush.properties.contains(own.first) ||
                   (same != inherited.end() && same->second == own.second);
        });
        const glm::dvec2 size = double{brush_pixels} / glm::dvec2(decimal_of(pose.divisors.x),
                                                                  decimal_of(pose.divisors.y));
        Object& object =
            add_object({.type = brush.type,
                        .position = pixel_of(pose.position) + (tileset.anchor - 0.5) * size,
                        .size = size,
                        .rotation = 0 - decimal_of(pose.degrees),
                        .tile = tile,
                        .properties = std::move(properties)});
        if (!std::ranges::all_of(
                std::array{object.position.x, object.position.y, object.rotation, size.x, size.y},
                survives_saving)) {
            object.properties["exact"] = {number_list(std::array{
                pose.position.x, pose.position.y, pose.degrees, pose.divisors.x, pose.divisors.y})};
        }
    }

    void add_mesh(const Mesh& mesh, Properties properties) {
        properties["texture"] = names_.property(mesh.surface);
        if (mesh.model.origin == Asset::Origin::built_in &&
            properties["texture"].value == texture_of_model(mesh.model.name)) {
            properties.erase("texture");
        }
        if (mesh.scale == glm::vec3(mesh.scale.x)) {
            properties["scale"] = property_of(mesh.scale.x);
        }
        if (glm::vec2(mesh.rotation_degrees) != glm::vec2()) {
            properties["tilt_x"] = property_of(mesh.rotation_degrees.x);
            properties["tilt_y"] = property_of(mesh.rotation_degrees.y);
        }
        add({"mesh", {{"model", {mesh.model.name}}}, {Look::Kind::model, mesh.model}},
            {mesh.position, mesh.rotation_degrees.z}, std::move(properties));
    }

    void add_sprite(const Sprite& sprite, Properties properties) {
        properties["vMove"] = property_of(sprite.v_move);
        if (sprite.v_move == standing_lift(sprite.v_div)) {
            properties.erase("vMove");
        }
        add(names_.brush("sprite", Look::Kind::sprite, sprite.texture),
            {.position = sprite.position, .divisors = {sprite.u_div, sprite.v_div}},
            std::move(properties));
    }

    void add_light(const Light& light, Properties properties) {
        add({"light"}, {light.position}, std::move(properties));
    }

    void add_doors() {
        for (const Door& door : map_.grid.doors()) {
            if (is_door_object(map_.grid, door.cell)) {
                const Tile& tile = map_.grid.tile(door.cell);
                Brush brush = names_.brush("door", Look::Kind::door, tile.storeys.front());
                brush.properties["lock"] = {std::string(name_of(tile.lock))};
                add(brush, filling(door.cell), {});
            }
        }
    }

    void add_exit(const Exit& exit, Properties properties) {
        add(names_.brush("exit", Look::Kind::door, map_.grid.tile(exit.cell).storeys.front()),
            filling(exit.cell), std::move(properties));
    }

    void add_pickup(const Pickup& pickup, Properties properties) {
        add({"pickup", {{"kind", properties.at("kind")}}}, {pickup.position}, properties);
    }

    void add_flag(const FlagBase& flag, Properties properties) {
        add({"flag", {{"team", properties.at("team")}}}, {flag.position}, properties);
    }

    void add_enemy(const EnemySpawn& enemy, Properties properties) {
        if (!enemy.patrol.empty()) {
            properties["patrol"] = {std::to_string(add_patrol(enemy)), Property::Type::object};
        }
        add({"enemy", {{"kind", properties.at("kind")}}}, {enemy.position, enemy.degrees},
            properties);
    }

    /// Gives the id of a polyline from the enemy through its points.
    int add_patrol(const EnemySpawn& enemy) {
        Object& line = add_object({.type = "patrol",
                                   .shape = Object::Shape::line,
                                   .position = pixel_of(enemy.position),
                                   .points = {{0, 0}}});
        std::vector<float> exact{enemy.position.x, enemy.position.y};
        bool survives = survives_saving(line.position.x) && survives_saving(line.position.y);
        for (const glm::vec2 place : enemy.patrol) {
            const glm::dvec2 point = line.points.emplace_back(pixel_of(place) - line.position);
            survives &= survives_saving(point.x) && survives_saving(point.y);
            exact.insert(exact.end(), {place.x, place.y});
        }
        if (!survives) {
            line.properties["exact"] = {number_list(exact)};
        }
        return line.id;
    }

    Property view() const {
        const auto& [position, direction, plane] = map_.initial;
        return {number_list(std::array{direction.x, direction.y, plane.x, plane.y})};
    }

    bool starts_at(const Spawn& spawn) const {
        return spawn.position == map_.initial.position &&
               std::abs(std::remainder(spawn.degrees - map_.initial.degrees(), 360.0F)) <
                   same_heading / 2;
    }

    void add_spawn(const Spawn& spawn, Properties properties) {
        if (&spawn == map_.spawns.data() && starts_at(spawn)) {
            properties["view"] = view();
        }
        add({"spawn", {{"team", {std::string(name_of(spawn.team))}}}},
            {spawn.position, spawn.degrees}, std::move(properties));
    }

    void add_start() {
        if (map_.spawns.empty() || !starts_at(map_.spawns.front())) {
            add({"start"}, {map_.initial.position, map_.initial.degrees()}, {{"view", view()}});
        }
    }

    const Map& map_;
    const WrittenMap& written_;
    const SurfaceNames& names_;
    Brushes& brushes_;
    std::vector<Layer> layers_;
    int last_id_ = 0;
};

} // namespace

std::vector<Layer> object_layers(const Map& map, const WrittenMap& written,
                                 const SurfaceNames& names, Brushes& brushes) {
    return ObjectWriter(map, written, names, brushes).write();
}

} // namespace raywire::tiled
