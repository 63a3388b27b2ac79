#include "common/world/map_writer.hpp"

#include "common/world/built_in_assets.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/mesh_colliders.hpp"
#include "common/world/standard_tiles.hpp"
#include "common/yaml/quoted.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace raywire {
namespace {

using Lines = std::vector<std::string>;

/// The shortest spelling that reads back as the same float.
std::string spell(float number) {
    return fmt::to_string(number + 0.0F);
}

std::string spell(bool truth) {
    return truth ? "true" : "false";
}

std::string spell(glm::vec2 pair) {
    return fmt::format("[{}, {}]", spell(pair.x), spell(pair.y));
}

std::string spell(glm::vec3 triple) {
    return fmt::format("[{}, {}, {}]", spell(triple.x), spell(triple.y), spell(triple.z));
}

std::string spell(const Asset& asset) {
    return asset.origin == Asset::Origin::file ? yaml::quoted(asset.name) : asset.name;
}

/// A `{key: value, ...}` on one line.
class Entry {
public:
    Entry& add(std::string_view key, std::string_view value) {
        text_.append(text_.empty() ? "" : ", ").append(key).append(": ").append(value);
        return *this;
    }
    Entry& at(glm::vec2 position) {
        return add("x", spell(position.x)).add("y", spell(position.y));
    }
    template <typename Value>
    Entry& unless(std::string_view key, Value value, Value usual) {
        return value == usual ? *this : add(key, spell(value));
    }
    std::string text() const { return '{' + text_ + '}'; }

private:
    std::string text_;
};

class Writer {
public:
    explicit Writer(const Map& map) : map_(map) {}

    std::string write(bool with_palette) {
        sentence("title", map_.title);
        sentence("briefing", map_.briefing);
        sentence("debriefing", map_.debriefing);
        if (map_.music) {
            line("music", music_names.at(static_cast<std::size_t>(*map_.music)));
        }
        if (const auto& world = map_.endless) {
            line("endless",
                 Entry()
                     .add("kind", Endless::kind_names.at(static_cast<std::size_t>(world->kind)))
                     .add("seed", fmt::to_string(world->seed))
                     .text());
        }
        write_atmosphere();
        if (map_.endless && !with_palette) {
            return std::move(text_);
        }
        write_textures();
        write_tiles();
        if (map_.endless) {
            const Tile& ground = map_.grid.tiles()[0];
            line("palette",
                 Entry().add("floor", surface(ground.floor)).add("ceil", ceiling(ground)).text());
        } else {
            write_grid();
            const InitialView& view = map_.initial;
            block("initial", {"pos: " + spell(view.position), "dir: " + spell(view.direction),
                              "plane: " + spell(view.plane)});
        }
        list("spawns", map_.spawns);
        list("pickups", map_.pickups);
        list("flags", map_.flags);
        list("enemies", map_.enemies);
        write_secrets_and_exits();
        list("sprites", map_.sprites);
        list("lights", map_.lights);
        list("meshes", map_.meshes);
        return std::move(text_);
    }

private:
    void line(std::string_view key, std::string_view value) {
        text_ += fmt::format("{}: {}\n", key, value);
    }

    void sentence(std::string_view key, const std::string& text) {
        if (!text.empty()) {
            line(key, yaml::quoted(text));
        }
    }

    void block(std::string_view key, const Lines& lines) {
        if (!lines.empty()) {
            text_ += fmt::format("{}:\n  {}\n", key, fmt::join(lines, "\n  "));
        }
    }

    template <typename Item>
    void list(std::string_view key, const std::vector<Item>& items) {
        text_ += items.empty() ? "" : fmt::format("{}:\n", key);
        for (const Item& item : items) {
            text_.append("  - ").append(entry(item).text()) += '\n';
        }
    }

    std::string surface(const Surface& surface) const {
        const auto* texture = std::get_if<TextureId>(&surface);
        return texture != nullptr ? names_[static_cast<std::size_t>(*texture)]
                                  : spell(std::get<Colour>(surface));
    }
    std::string ceiling(const Tile& tile) const {
        return tile.ceiling ? surface(*tile.ceiling) : "sky";
    }

    void write_atmosphere() {
        if (map_.eye_height != Map{}.eye_height) {
            line("eye_height", spell(map_.eye_height));
        }
        if (const auto* panorama = std::get_if<PanoramaSky>(&map_.sky)) {
            line("sky", Entry().add("panorama", spell(panorama->image)).text());
        } else if (const auto* sides = std::get_if<SidesSky>(&map_.sky)) {
            const auto& [south, east, north, west] = sides->images;
            line("sky", fmt::format("{{sides: [{}, {}, {}, {}]}}", spell(south), spell(east),
                                    spell(north), spell(west)));
        } else if (const auto& sky = std::get<GradientSky>(map_.sky); sky != GradientSky{}) {
            line(
                "sky",
                Entry().add("zenith", spell(sky.zenith)).add("horizon", spell(sky.horizon)).text());
        }
        if (const auto& fog = map_.fog) {
            line("fog", Entry()
                            .add("colour", spell(fog->colour))
                            .add("start", spell(fog->start))
                            .add("end", spell(fog->end))
                            .text());
        }
        if (map_.ambient) {
            line("ambient", spell(*map_.ambient));
        }
        if (const auto& day = map_.day) {
            line("day",
                 Entry().add("hour", spell(day->hour)).add("seconds", spell(day->seconds)).text());
        }
        if (const auto& weather = map_.weather) {
            line("weather", Entry()
                                .add("snow", spell(weather->snow))
                                .add("wind", spell(weather->wind))
                                .add("cover", spell(weather->cover))
                                .text());
        }
    }

    /// Declares every texture without a number, since that order gives them their ids.
    void write_textures() {
        Lines lines;
        for (const Texture& texture : map_.textures) {
            if (names_.size() < numbered_texture_count) {
                names_.push_back(fmt::to_string(names_.size()));
                continue;
            }
            const bool plain = !texture.specular && !texture.glow;
            const bool built_in = plain && texture.image.origin == Asset::Origin::built_in &&
                                  std::ranges::count(names_, texture.image.name) == 0;
            names_.push_back(built_in ? texture.image.name : fmt::format("own-{}", names_.size()));
            Entry masked = Entry().add("image", spell(texture.image));
            if (texture.specular) {
                masked.add("specular", spell(*texture.specular));
            }
            if (texture.glow) {
                masked.add("glow", spell(*texture.glow));
            }
            lines.push_back(names_.back() + ": " + (plain ? spell(texture.image) : masked.text()));
        }
        block("textures", lines);
    }

    void write_tiles() {
        const std::vector<Tile>& tiles = map_.grid.tiles();
        const std::vector<Tile> standard = standard_tiles(tiles[0]);
        Lines lines;
        for (std::size_t number = 1; number < tiles.size(); ++number) {
            if (number >= standard.size() || tiles[number] != standard[number]) {
                lines.push_back(fmt::format("{}: {}", number, entry(tiles[number]).text()));
            }
        }
        block("tiles", lines);
    }

    void write_grid() {
        const Grid& grid = map_.grid;
        block("map",
              {fmt::format("width: {}", grid.size().x), fmt::format("height: {}", grid.size().y),
               "floor: " + surface(grid.tiles()[0].floor), "ceil: " + ceiling(grid.tiles()[0]),
               "content:"});
        for (int x = 0; x < grid.size().x; ++x) {
            text_ += "    - [";
            for (int y = 0; y < grid.size().y; ++y) {
                text_ += fmt::format_int(static_cast<int>(grid.tile_id({x, y}))).c_str();
                text_ += y + 1 < grid.size().y ? "," : "]\n";
            }
        }
    }

    void write_secrets_and_exits() {
        Lines secrets;
        for (const Cell cell : map_.secrets) {
            secrets.push_back("- " + Entry().at(cell).text());
        }
        block("secrets", secrets);
        Lines exits;
        for (const auto& [cell, is_secret] : map_.exits) {
            const std::string sign = surface(map_.grid.tile(cell).storeys.front());
            Entry exit = Entry().at(cell).unless("secret", is_secret, false);
            exits.push_back("- " + (sign == "exit" ? exit : exit.add("texture", sign)).text());
        }
        block("exits", exits);
    }

    Entry entry(const Tile& tile) const {
        Entry entry;
        Lines storeys(tile.storeys.size());
        std::ranges::transform(tile.storeys, storeys.begin(),
                               [this](const Surface& each) { return surface(each); });
        if (tile.kind == TileKind::door) {
            entry.add("door", storeys.front());
            storeys.erase(storeys.begin());
        }
        if (storeys.size() == 1) {
            entry.add("wall", storeys.front());
        } else if (!storeys.empty()) {
            entry.add("storeys", fmt::format("[{}]", fmt::join(storeys, ", ")));
        }
        if (tile.kind != TileKind::open) {
            entry.unless("height", tile.height, static_cast<float>(tile.storeys.size()));
            entry.unless("see_through", tile.see_through, false);
        }
        const Tile& ground = map_.grid.tiles()[0];
        if (tile.floor != ground.floor) {
            entry.add("floor", surface(tile.floor));
        }
        if (tile.ceiling != ground.ceiling) {
            entry.add("ceil", ceiling(tile));
        }
        if (tile.lining) {
            entry.add("lining", surface(*tile.lining));
        }
        if (tile.lock != Lock::none) {
            entry.add("lock", name_of(tile.lock));
        }
        return entry;
    }

    static Entry entry(const Spawn& spawn) {
        Entry entry = Entry().at(spawn.position).add("angle", spell(spawn.degrees));
        return spawn.team == Team::none ? entry : entry.add("team", name_of(spawn.team));
    }

    static Entry entry(const FlagBase& flag) {
        return Entry().at(flag.position).add("team", name_of(flag.team));
    }

    static Entry entry(const Pickup& pickup) {
        return Entry().at(pickup.position).add("kind", item_of(pickup.kind).name);
    }

    static Entry entry(const EnemySpawn& enemy) {
        Entry entry = Entry()
                          .at(enemy.position)
                          .add("angle", spell(enemy.degrees))
                          .add("kind", spec_of(enemy.kind).name);
        if (enemy.difficulty != EnemySpawn{}.difficulty) {
            entry.add("difficulty", name_of(enemy.difficulty));
        }
        entry.unless("deaf", enemy.deaf, false);
        if (enemy.drops) {
            entry.add("drops", item_of(*enemy.drops).name);
        }
        Lines points(enemy.patrol.size());
        std::ranges::transform(enemy.patrol, points.begin(),
                               [](glm::vec2 point) { return spell(point); });
        return points.empty() ? entry
                              : entry.add("patrol", fmt::format("[{}]", fmt::join(points, ", ")));
    }

    Entry entry(const Sprite& sprite) const {
        const Sprite usual;
        return Entry()
            .at(sprite.position)
            .add("texture", surface(sprite.texture))
            .unless("uDiv", sprite.u_div, usual.u_div)
            .unless("vDiv", sprite.v_div, usual.v_div)
            .unless("vMove", sprite.v_move, usual.v_move)
            .unless("solid", sprite.solid, usual.solid);
    }

    static Entry entry(const Light& light) {
        const Light usual;
        return Entry()
            .at(light.position)
            .add("z", spell(light.position.z))
            .unless("colour", light.colour, usual.colour)
            .unless("radius", light.radius, usual.radius)
            .unless("intensity", light.intensity, usual.intensity)
            .unless("night_only", light.night_only, usual.night_only);
    }

    Entry entry(const Mesh& mesh) const {
        const Mesh usual;
        return Entry()
            .add("model", spell(mesh.model))
            .add("texture", surface(mesh.surface))
            .unless("materials", mesh.materials, false)
            .at(mesh.position)
            .unless("z", mesh.position.z, 0.0F)
            .unless("rotation", mesh.rotation_degrees, usual.rotation_degrees)
            .unless("scale", mesh.scale, usual.scale)
            .unless("solid", mesh.solid, usual.solid);
    }

    const Map& map_;
    Lines names_; ///< What the text calls each texture.
    std::string text_;
};

std::string within_limit(std::string text) {
    if (text.size() > map_limits::file_bytes) {
        throw std::runtime_error(
            fmt::format("written out in full, the map is larger than the limit of {} MiB; remove "
                        "some sprites, lights or meshes",
                        map_limits::file_bytes >> 20));
    }
    return text;
}

} // namespace

std::string write_map(const Map& map) {
    return within_limit(Writer(map).write(false));
}

std::string write_map_for_clients(const Map& map) {
    return within_limit(Writer(with_colliders_as_sprites(map)).write(true));
}

} // namespace raywire
