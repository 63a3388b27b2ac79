#include "common/tiled/object_reader.hpp"

#include "common/rules/enemies.hpp"
#include "common/rules/items.hpp"
#include "common/text/letter_case.hpp"
#include "common/tiled/patrols.hpp"
#include "common/tiled/placement.hpp"
#include "common/tiled/precision.hpp"
#include "common/tiled/property_values.hpp"
#include "common/world/built_in_assets.hpp"

#include <fmt/format.h>
#include <glm/trigonometric.hpp>

#include <cmath>

namespace raywire::tiled {
namespace {

/// An object of a known type, with all the properties that it inherits.
struct Thing {
    std::string place;
    Placement placement;
    Keys keys;
    std::optional<std::string> patrol;
    std::optional<std::string> view;
};

/// "enemy" or "pickup" for the name of one, and otherwise `word` itself.
std::string_view type_of_kind(std::string_view word) {
    return is_listed(enemy_names, word)                    ? "enemy"
           : is_listed(item_names<all_pickup_kinds>, word) ? "pickup"
                                                           : word;
}

/// "spawn" for a layer that is named "Spawns".
std::string type_of_layer(const Layer& layer) {
    const std::string name = ascii_lower(layer.name);
    const auto* const type = std::ranges::find(object_types, name, &ObjectType::list);
    return type != object_types.end() ? std::string(type->name) : name;
}

std::string_view value_of(const Properties& properties, std::string_view name) {
    const auto found = properties.find(name);
    return found != properties.end() ? std::string_view(found->second.value) : "";
}

float take_degrees(Properties& properties, std::string_view name, const std::string& place) {
    const std::vector<float> number = numbers_in(take(properties, name).value_or("0"), 1);
    if (number.empty()) {
        fail(place, fmt::format("`{}` must be a number of degrees", name));
    }
    return number.front();
}

/// `view` holds the `dir` and `plane` that the map had, which turn with the object.
std::string initial_of(const Thing& start) {
    const auto& [pixel, position, degrees, divisors] = start.placement;
    glm::vec2 direction = turned({1, 0}, degrees);
    std::string plane_key;
    if (const auto view = numbers_in(start.view.value_or(""), 4); view.size() == 4) {
        direction = {view[0], view[1]};
        glm::vec2 plane(view[2], view[3]);
        const double turn = degrees - glm::degrees(std::atan2(double{view[1]}, double{view[0]}));
        if (std::abs(std::remainder(turn, 360)) > same_heading) {
            direction = turned(direction, turn);
            plane = turned(plane, turn);
        }
        plane_key = fmt::format(", plane: [{}, {}]", plane.x, plane.y);
    }
    return fmt::format("pos: [{}, {}], dir: [{}, {}]{}", position.x, position.y, direction.x,
                       direction.y, plane_key);
}

class ObjectReader {
public:
    ObjectReader(const Document& document, const Frame& frame, TileArt& art, Draft& draft)
        : document_(document), frame_(frame), art_(art), draft_(draft), patrols_(frame) {}

    void read(const Object& object, const Layer& layer) {
        Properties properties = all_properties(object, layer);
        if (take_ignore(properties) || object.shape == Object::Shape::text) {
            return; // A note to the map's maker.
        }
        const std::string tile_type = object.tile ? art_.entry(*object.tile).type : "";
        const std::array<std::string, 4> words = {ascii_lower(object.type), ascii_lower(tile_type),
                                                  ascii_lower(object.name), type_of_layer(layer)};
        const auto* const word = std::ranges::find_if(words, type_named);
        if (object.shape == Object::Shape::line && word != words.begin()) {
            patrols_.add(object, layer); // Even if it is named after its guard.
        } else if (word != words.end()) {
            add(*type_named(*word), object, layer, words, std::move(properties));
        } else if (object.tile) {
            if (!object.type.empty()) {
                warn_of_type(object, layer, "is taken for a sprite");
            }
            add(*find_type("sprite"), object, layer, words, std::move(properties));
        } else {
            warn_of_type(object, layer, "is ignored");
        }
    }

    void write(std::optional<glm::dvec2> open_cell) {
        write_start(open_cell);
        for (const ObjectType& type : object_types) {
            if (const auto things = things_.find(type.name);
                things != things_.end() && type.name != "start") {
                write_list(type, things->second);
            }
        }
        patrols_.warn_of_unused(draft_);
    }

private:
    /// An id of 0 is for a tile that was painted.
    std::string place_of_object(const Object& object, const Layer& layer, glm::dvec2 pixel) const {
        return fmt::format("{}, {}{}", place_of(layer),
                           object.id == 0 ? "" : fmt::format("object {} at ", object.id),
                           frame_.place_at(pixel));
    }

    void warn_of_type(const Object& object, const Layer& layer, std::string_view outcome) {
        std::array<std::string_view, object_types.size()> names;
        std::ranges::transform(object_types, names.begin(), &ObjectType::name);
        const std::string& word = object.type.empty() ? object.name : object.type;
        const Placement placement = placement_of(object, layer, document_, frame_, art_, "");
        draft_.warn(place_of_object(object, layer, placement.pixel),
                    fmt::format("it {}, since {}; set its type to one of {}", outcome,
                                word.empty() ? "it has no type" : shown(word) + " is no known type",
                                fmt::join(names, ", ")));
    }

    Properties all_properties(const Object& object, const Layer& layer) {
        Properties properties = inheriting(object.properties, layer.properties);
        if (object.tile) {
            properties = inheriting(std::move(properties), art_.properties(*object.tile));
        }
        draft_.count(properties);
        return properties;
    }

    /// For an object whose `texture`, if it has any, is still that of its tile.
    void choose_texture(const ObjectType& type, TileRef tile, const std::string& place,
                        Properties& properties) {
        const Properties of_tile = art_.properties(tile);
        if (value_of(properties, "texture") != value_of(of_tile, "texture")) {
            return;
        }
        const bool is_newly_locked = value_of(properties, "texture") == "door" &&
                                     value_of(properties, "lock") != value_of(of_tile, "lock");
        if (is_newly_locked || (!type.wears_tile && type.name != "mesh")) {
            properties.erase("texture"); // A locked door then shows which key it needs.
        } else if (type.wears_tile && value_of(properties, "texture").empty()) {
            properties["texture"] = {art_.file_of(tile, Stance::upright, place)};
        }
    }

    void add(const ObjectType& type, const Object& object, const Layer& layer,
             std::span<const std::string> words, Properties properties) {
        Thing thing{.placement = placement_of(object, layer, document_, frame_, art_,
                                              take(properties, "exact").value_or("")),
                    .view = take(properties, "view")};
        thing.place = place_of_object(object, layer, thing.placement.pixel);
        if (type.turns) {
            thing.placement.degrees += take_degrees(properties, "angle", thing.place);
        }
        if (const glm::dvec2 cells = object.size / frame_.tile_size;
            type.fills_cell && !object.tile && std::max(cells.x, cells.y) > 1.5) {
            draft_.warn(thing.place, "only the cell at its middle counts; make one for each cell");
        }
        if (object.tile) {
            choose_texture(type, *object.tile, thing.place, properties);
        }
        for (const std::string& word : words) {
            if (word != type.name && type_of_kind(word) == type.name) {
                properties.try_emplace("kind", Property{word});
            }
        }
        if (type.name == "enemy") {
            const auto chosen = take(properties, "patrol");
            thing.patrol = chosen == "0" ? std::nullopt : chosen; // Tiled's id for no object.
        }
        const Keys measured = measured_keys(type, thing, properties);
        thing.keys = keys_of(properties, thing.place);
        for (const auto& [key, value] : measured) {
            if (!thing.keys.insert_or_assign(key, value).second) {
                draft_.warn(thing.place, fmt::format("its property `{}` is ignored; move or rotate "
                                                     "the object instead",
                                                     key));
            }
        }
        things_[type.name].push_back(std::move(thing));
    }

    /// The keys that come from the object's geometry.
    static Keys measured_keys(const ObjectType& type, const Thing& thing, Properties& properties) {
        const auto& [pixel, position, degrees, divisors] = thing.placement;
        Keys keys{{"x", fmt::to_string(position.x)}, {"y", fmt::to_string(position.y)}};
        if (type.name == "mesh") {
            const float about_x = take_degrees(properties, "tilt_x", thing.place);
            const float about_y = take_degrees(properties, "tilt_y", thing.place);
            keys["rotation"] = fmt::format("[{}, {}, {}]", about_x, about_y, degrees);
        } else if (type.turns && type.name != "start") {
            keys["angle"] = fmt::to_string(degrees);
        } else if (type.name == "sprite") {
            if (divisors.x != 1) {
                properties.try_emplace("uDiv", property_of(divisors.x));
            }
            if (divisors.y != 1 && properties.try_emplace("vDiv", property_of(divisors.y)).second) {
                properties.try_emplace("vMove", property_of(standing_lift(divisors.y)));
            }
        }
        return keys;
    }

    void write_start(std::optional<glm::dvec2> open_cell) {
        const auto starts = things_.find("start");
        const auto spawns = things_.find("spawn");
        if (starts != things_.end()) {
            Thing& start = starts->second.front();
            if (starts->second.size() > 1) {
                fail(starts->second[1].place, "a map has only one `start`; make this a `spawn`");
            }
            start.keys.erase("x");
            start.keys.erase("y");
            draft_.add_line(
                fmt::format("initial: {{{}, {}}}", initial_of(start), joined(start.keys)),
                start.place);
        } else if (spawns != things_.end()) {
            if (const Thing& first = spawns->second.front(); first.view) {
                draft_.add_line(fmt::format("initial: {{{}}}", initial_of(first)), first.place);
            }
        } else if (open_cell) {
            const std::string place = frame_.place_at(*open_cell);
            const glm::dvec2 position = frame_.on_map(*open_cell);
            draft_.warn(place, "players start here, since the map has no spawn; add an object of "
                               "type `spawn`");
            draft_.add_line(
                fmt::format("initial: {{pos: [{}, {}], dir: [1, 0]}}", position.x, position.y),
                place);
        } else {
            throw std::runtime_error("every cell is a wall; erase some, or paint the ground on a "
                                     "layer named `floor`");
        }
    }

    void write_list(const ObjectType& type, const std::vector<Thing>& things) {
        for (const Thing& thing : things) {
            patrols_.reserve(thing.patrol.value_or(""));
        }
        draft_.add_line(fmt::format("{}:", type.list), things.front().place);
        for (const Thing& thing : things) {
            const bool may_patrol = type.name == "enemy";
            draft_.add_line("  - {" + joined(thing.keys) + (may_patrol ? "" : "}"), thing.place);
            if (may_patrol) {
                patrols_.draft_for(thing.placement, thing.patrol, thing.place, draft_);
                draft_.add_line("    }", thing.place);
            }
        }
    }

    const Document& document_;
    const Frame& frame_;
    TileArt& art_;
    Draft& draft_;
    Patrols patrols_;
    std::map<std::string_view, std::vector<Thing>> things_; ///< By the name of their type.
};

} // namespace

const ObjectType* type_named(std::string_view word) {
    const std::string lower = ascii_lower(word);
    return find_type(lower == "player" ? "spawn" : type_of_kind(lower));
}

void draft_objects(const Document& document, const Frame& frame,
                   std::optional<glm::dvec2> open_cell, TileArt& art, Draft& draft) {
    ObjectReader reader(document, frame, art, draft);
    for (const Layer& layer : document.layers) {
        for (const Object& object : layer.objects) {
            reader.read(object, layer);
        }
    }
    reader.write(open_cell);
}

} // namespace raywire::tiled
