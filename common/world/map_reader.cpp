#include "common/world/map_reader.hpp"

#include "common/text/printable.hpp"
#include "common/world/chunk_window.hpp"
#include "common/world/grid_reader.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/map_notes.hpp"
#include "common/world/map_values.hpp"
#include "common/world/mesh_colliders.hpp"
#include "common/world/quest_reader.hpp"
#include "common/world/vocabulary.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <cmath>

namespace raywire {
namespace {

constexpr float far = map_limits::coordinate;

yaml::Limits file_limits() {
    return {.bytes = map_limits::file_bytes,
            .values = 4'500'000, // A full grid, and every list at its limit with every key.
            .items = map_limits::sprites,
            .items_under = {{"content", map_limits::side},
                            {"contents", map_limits::side},
                            {"doors", map_limits::doors},
                            {"spawns", map_limits::spawns},
                            {"pickups", map_limits::pickups},
                            {"enemies", map_limits::enemies},
                            {"secrets", map_limits::secrets},
                            {"lights", map_limits::lights},
                            {"meshes", map_limits::meshes}}};
}

Colour colour_or(const yaml::Fields& fields, Colour fallback) {
    fields.warn_of_blanks();
    const auto value = fields.find("colour", "color");
    return value ? read_colour(*value) : fallback;
}

InitialView facing(glm::vec2 position, glm::vec2 direction) {
    return {position, direction, glm::vec2(direction.y, -direction.x) * (2.0F / 3) + 0.0F};
}

InitialView read_initial(const yaml::Value& value, const Grid& grid) {
    const yaml::Fields fields = value.fields({"pos", "dir", "plane"});
    const glm::vec2 position = read_vec2(fields.at("pos"), -far, far);
    require_open(position, grid, fields.at("pos"), "start");
    InitialView view = facing(position, read_vec2(fields.at("dir"), -far, far));
    if (glm::length(view.direction) < 1e-6F) {
        fields.at("dir").fail("`dir` is zero, so it points nowhere; try [-1, 0]");
    }
    if (const auto plane = fields.find("plane")) {
        const glm::vec2 usual = view.plane;
        view.plane = read_vec2(*plane, -far, far);
        const auto advice =
            fmt::format("the usual one for this `dir` is [{:.4g}, {:.4g}]", usual.x, usual.y);
        if (view.plane_length() < 0.01F || view.plane_length() > 100) {
            plane->fail("`plane` must be from 0.01 to 100 times as long as `dir`; " + advice);
        }
        const float skew =
            std::abs(glm::dot(glm::normalize(view.plane), glm::normalize(view.direction)));
        if (skew > 0.999F) {
            plane->fail("`plane` is parallel to `dir`; " + advice);
        }
        if (skew > 0.05F) {
            plane->warn("`plane` is not at right angles to `dir`, and is used as if it were; " +
                        advice);
        }
    }
    return view;
}

Spawn read_spawn(const yaml::Value& value, const Grid& grid, UnknownNames unknown) {
    const yaml::Fields fields = value.fields({"x", "y", "angle", "team"});
    Spawn spawn{read_xy(fields), fields.number_or("angle", 0, -max_degrees, max_degrees)};
    if (const auto team = fields.find("team")) {
        spawn.team = read_kind<Team>(*team, team_names, unknown).value_or(Team::none);
    }
    require_open(spawn.position, grid, value, "spawn");
    return spawn;
}

std::optional<Pickup> read_pickup(const yaml::Value& value, const Grid& grid,
                                  UnknownNames unknown) {
    const yaml::Fields fields = value.fields({"x", "y", "kind"});
    const auto kind =
        read_kind<PickupKind>(fields.at("kind"), item_names<all_pickup_kinds>, unknown);
    if (!kind) {
        return std::nullopt;
    }
    const Pickup pickup{read_xy(fields), *kind};
    require_open(pickup.position, grid, value, "pickup");
    return pickup;
}

std::vector<FlagBase> read_flags(const yaml::Fields& file, const Grid& grid, UnknownNames unknown) {
    auto flags =
        read_list<FlagBase>(file, "flags", map_limits::spawns, [&](const yaml::Value& value) {
            const yaml::Fields fields = value.fields({"x", "y", "team"});
            const FlagBase flag{
                read_xy(fields),
                read_kind<Team>(fields.at("team"), team_names, unknown).value_or(Team::none)};
            require_open(flag.position, grid, value, "flag");
            return flag;
        });
    std::ranges::sort(flags, {}, &FlagBase::team);
    if (std::ranges::equal(flags, both_teams, {}, &FlagBase::team)) {
        return flags;
    }
    if (!flags.empty() && unknown == UnknownNames::refuse) {
        file.at("flags").fail("`flags` must list one flag of team red and one of team blue");
    }
    return {};
}

Sprite read_sprite(const yaml::Value& value, const Grid& grid, ArtNames& art) {
    const yaml::Fields fields =
        value.fields({"x", "y", "texture", "uDiv", "vDiv", "vMove", "solid"});
    const Sprite sprite{.position = read_xy(fields),
                        .texture = art.texture(fields.at("texture")),
                        .u_div = fields.number_or("uDiv", 1, 0.05F, 10'000),
                        .v_div = fields.number_or("vDiv", 1, 0.05F, 10'000),
                        .v_move = fields.number_or("vMove", 0, -100'000, 100'000),
                        .solid = fields.boolean_or("solid", false)};
    if (!grid.contains(Cell(glm::floor(sprite.position)))) {
        value.warn("this sprite is outside the map, where nobody will see it");
    }
    return sprite;
}

Light read_light(const yaml::Value& value) {
    const yaml::Fields fields =
        value.fields({"x", "y", "z", "colour", "color", "radius", "intensity", "night_only"});
    const Light usual;
    return {.position = {read_xy(fields), fields.number_or("z", 0.8F, -far, far)},
            .colour = colour_or(fields, usual.colour),
            .radius = fields.number_or("radius", usual.radius, 0.1F, map_limits::light_radius),
            .intensity = fields.number_or("intensity", usual.intensity, 0, 100),
            .night_only = fields.boolean_or("night_only", usual.night_only)};
}

Mesh read_mesh(const yaml::Value& value, ArtNames& art) {
    const yaml::Fields fields = value.fields(
        {"model", "texture", "materials", "x", "y", "z", "rotation", "scale", "solid"});
    Mesh mesh{.model = art.model(fields.at("model")),
              .position = {read_xy(fields), fields.number_or("z", 0, -far, far)}};
    if (const auto texture = fields.find("texture")) {
        mesh.surface = art.surface(*texture);
    } else if (mesh.model.origin == Asset::Origin::built_in) {
        mesh.surface = art.built_in_texture(texture_of_model(mesh.model.name), value);
    }
    mesh.materials = mesh.model.origin == Asset::Origin::file &&
                     fields.boolean_or("materials", !fields.find("texture"));
    if (const auto rotation = fields.find("rotation")) {
        mesh.rotation_degrees = rotation->is_list()
                                    ? read_vec3(*rotation, -max_degrees, max_degrees)
                                    : glm::vec3(0, 0, rotation->number(-max_degrees, max_degrees));
    }
    if (const auto scale = fields.find("scale")) {
        constexpr float most = 10'000;
        mesh.scale = scale->is_list() ? read_vec3(*scale, 1 / most, most)
                                      : glm::vec3(scale->number(1 / most, most));
    }
    mesh.solid = fields.boolean_or("solid", false);
    if (mesh.solid && !has_collider(mesh.model)) {
        value.warn("this model cannot be `solid`; to keep players out, stand it on a low wall");
        mesh.solid = false;
    }
    return mesh;
}

Sky read_sky(const yaml::Value& value, ArtNames& art) {
    if (is_colour(value)) {
        const Colour colour = read_colour(value);
        return GradientSky{colour, colour};
    }
    if (!value.is_mapping()) {
        return PanoramaSky{art.sky(value)};
    }
    const yaml::Fields fields = value.fields({"panorama", "sides", "zenith", "horizon"});
    const auto panorama = fields.find("panorama");
    const auto sides = fields.find("sides");
    const auto zenith = fields.find("zenith");
    const auto horizon = fields.find("horizon");
    if (int{panorama.has_value()} + int{sides.has_value()} + int{zenith || horizon} > 1) {
        value.fail(
            "a sky is a `panorama`, four `sides`, or a `zenith` and a `horizon`; choose one");
    }
    if (panorama) {
        return PanoramaSky{art.sky(*panorama)};
    }
    if (sides) {
        const auto images = sides->items(4);
        if (images.size() != 4) {
            sides->expected("a list of 4 images, toward +x, +y, -x and -y");
        }
        return SidesSky{
            {art.sky(images[0]), art.sky(images[1]), art.sky(images[2]), art.sky(images[3])}};
    }
    const GradientSky usual;
    return GradientSky{zenith ? read_colour(*zenith) : usual.zenith,
                       horizon ? read_colour(*horizon) : usual.horizon};
}

Fog read_fog(const yaml::Value& value) {
    const yaml::Fields fields = value.fields({"colour", "color", "start", "end"});
    const Fog usual;
    const Fog fog{colour_or(fields, usual.colour), fields.number_or("start", usual.start, 0, far),
                  fields.number_or("end", usual.end, 0, far)};
    if (fog.end - fog.start < 0.01F) {
        value.fail(
            fmt::format("the fog's `end`, {}, must be beyond its `start`, {}", fog.end, fog.start));
    }
    return fog;
}

Day read_day(const yaml::Value& value) {
    const yaml::Fields fields = value.fields({"hour", "seconds"});
    const Day day{std::fmod(fields.number_or("hour", Day{}.hour, 0, 24), 24.0F),
                  fields.number_or("seconds", 0, 0, 1e6F)};
    if (day.seconds > 0 && day.seconds < 1) {
        fields.at("seconds").expected("at least 1, or 0 to stop the clock");
    }
    return day;
}

Weather read_weather(const yaml::Value& value) {
    const yaml::Fields fields = value.fields({"snow", "wind", "cover"});
    const auto wind = fields.find("wind");
    return {fields.number_or("snow", 0, 0, 1), wind ? read_vec2(*wind, -20, 20) : glm::vec2{},
            fields.number_or("cover", 0, 0, 1)};
}

/// Version 1.0.0 passed over this key whatever it held, so here too it is no mistake.
std::optional<Music> read_music(const yaml::Value& value) {
    const auto* const name =
        std::ranges::find_if(music_names, [&](std::string_view each) { return value.means(each); });
    if (name == music_names.end()) {
        value.warn(fmt::format("`music` is ignored, since it is not one of {}",
                               fmt::join(music_names, ", ")));
        return std::nullopt;
    }
    return static_cast<Music>(name - music_names.begin());
}

void read_atmosphere(const yaml::Fields& file, ArtNames& art, Map& map) {
    map.eye_height = file.number_or("eye_height", map.eye_height, 0.05F, 0.95F);
    if (const auto sky = file.find("sky")) {
        map.sky = read_sky(*sky, art);
    }
    if (const auto fog = file.find("fog")) {
        map.fog = read_fog(*fog);
    }
    if (const auto ambient = file.find("ambient")) {
        map.ambient = is_colour(*ambient) ? read_colour(*ambient) : Colour(ambient->number(0, 1));
    }
    if (const auto day = file.find("day")) {
        map.day = read_day(*day);
    }
    if (const auto weather = file.find("weather")) {
        map.weather = read_weather(*weather);
    }
}

void read_fixtures(const yaml::Fields& file, ArtNames& art, Map& map) {
    using Entry = const yaml::Value&;
    map.sprites = read_list<Sprite>(file, "sprites", map_limits::sprites,
                                    [&](Entry entry) { return read_sprite(entry, map.grid, art); });
    map.lights = read_list<Light>(file, "lights", map_limits::lights, read_light);
    map.meshes = read_list<Mesh>(file, "meshes", map_limits::meshes,
                                 [&](Entry entry) { return read_mesh(entry, art); });
    std::size_t sprites = map.sprites.size();
    for (Mesh& mesh : map.meshes) {
        sprites += colliders_of(mesh).size();
        mesh.solid &= sprites <= map_limits::sprites;
    }
    if (sprites > map_limits::sprites) {
        file.at("meshes").warn(
            "solid meshes count toward the limit on sprites, so the last are not solid");
    }
}

void read_finite(const yaml::Fields& file, ArtNames& art, UnknownNames unknown, Map& map) {
    map.grid = read_grid(file, art);
    using Entry = const yaml::Value&;
    map.spawns = read_list<Spawn>(file, "spawns", map_limits::spawns, [&](Entry entry) {
        return read_spawn(entry, map.grid, unknown);
    });
    if (file.find("initial") || map.spawns.empty()) {
        map.initial = read_initial(file.at("initial"), map.grid);
    } else {
        const float angle = glm::radians(map.spawns[0].degrees);
        map.initial = facing(map.spawns[0].position, {std::cos(angle), std::sin(angle)});
    }
    map.pickups = read_list<Pickup>(file, "pickups", map_limits::pickups, [&](Entry entry) {
        return read_pickup(entry, map.grid, unknown);
    });
    map.flags = read_flags(file, map.grid, unknown);
    read_quest(file, unknown, map);
    read_fixtures(file, art, map);
}

void read_endless(const yaml::Fields& file, ArtNames& art, UnknownNames unknown, Map& map) {
    const yaml::Fields fields = file.at("endless").fields({"kind", "seed"});
    Endless& world = map.endless.emplace();
    // A client is sent the chunks, so it need not know their kind.
    world.kind = read_kind<Endless::Kind>(fields.at("kind"), Endless::kind_names, unknown)
                     .value_or(world.kind);
    fields.warn_of_blanks();
    if (const auto seed = fields.find("seed")) {
        world.seed = seed->integer(0, Endless::last_seed);
    }
    if (unknown == UnknownNames::replace) {
        map.grid = read_swatch(file, art);
        read_fixtures(file, art, map);
        return;
    }
    for (const std::string_view key :
         {"map", "initial", "textures", "tiles", "doors", "spawns", "pickups", "flags", "enemies",
          "secrets", "exits", "sprites", "lights", "meshes"}) {
        if (const auto value = file.find(key)) {
            value->fail(fmt::format("`{}` cannot go with `endless`, where the seed makes the whole "
                                    "world; remove one of them",
                                    key));
        }
    }
}

/// An endless world always has haze, and a running day unless it has a light of its own.
void complete_atmosphere(const yaml::Fields& file, Map& map) {
    if (!map.day && !map.ambient) {
        map.day = Day{.hour = 15.5F, .seconds = 1200};
    }
    const auto* gradient = std::get_if<GradientSky>(&map.sky);
    const Fog haze{gradient != nullptr ? gradient->horizon : GradientSky{}.horizon, 24,
                   farthest_sight};
    Fog& fog = map.fog ? *map.fog : map.fog.emplace(haze);
    if (fog.end > farthest_sight) {
        file.at("fog").warn(
            fmt::format("in an endless world the fog's `end` is at most {}", farthest_sight));
        fog.start *= farthest_sight / fog.end;
        fog.start = std::min(fog.start, farthest_sight - 1);
        fog.end = farthest_sight;
    }
}

} // namespace

MapReading read_map(std::string_view text, const std::string& file_name, UnknownNames unknown) {
    const yaml::Document document(text, file_name, file_limits());
    if (document.root().is_null()) {
        document.root().fail("the file is empty; a map needs the keys `map` and `initial`");
    }
    std::vector<std::string_view> keys{"title",   "map",     "endless",  "initial",    "textures",
                                       "tiles",   "doors",   "spawns",   "pickups",    "flags",
                                       "sprites", "lights",  "meshes",   "eye_height", "sky",
                                       "fog",     "ambient", "day",      "weather",    "enemies",
                                       "secrets", "exits",   "briefing", "debriefing", "music"};
    if (unknown == UnknownNames::replace) {
        keys.emplace_back("palette");
    }
    yaml::Fields file = document.root().fields(keys);
    ignore_notes(file);
    ArtNames art(unknown);
    if (const auto textures = file.find("textures")) {
        art.declare(*textures);
    }

    Map map;
    if (const auto title = file.find("title")) {
        map.title = printable_line(title->prose(), map_limits::title_bytes);
    }
    if (const auto music = file.find("music")) {
        map.music = read_music(*music);
    }
    (file.find("endless") ? read_endless : read_finite)(file, art, unknown, map);
    read_atmosphere(file, art, map);
    if (map.endless) {
        complete_atmosphere(file, map);
    }
    map.textures = art.textures();
    if (unknown == UnknownNames::replace) {
        map = restricted_to(std::move(map), Vocabulary{});
    }
    return {std::move(map), document.warnings(), art.file_places()};
}

} // namespace raywire
