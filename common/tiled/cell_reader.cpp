#include "common/tiled/cell_reader.hpp"

#include "common/text/letter_case.hpp"
#include "common/text/number.hpp"
#include "common/tiled/layer_roles.hpp"
#include "common/tiled/object_reader.hpp"
#include "common/tiled/property_values.hpp"
#include "common/world/built_in_assets.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/standard_tiles.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>

#include <array>
#include <unordered_map>

namespace raywire::tiled {
namespace {

/// What one tile gives to the definition of a cell.
struct Part {
    Keys keys;
    std::string place; ///< Where it is first painted.
};
using PartIndex = std::uint32_t;
/// By `Role`. Part 0 is nothing.
using Stack = std::array<PartIndex, 3>;

/// What painting a tile on a layer does.
struct Stroke {
    TileRef tile;
    Role role = Role::wall;
    PartIndex part = 0;
    TileId number{};
    bool is_object = false;
    bool covers_wall = false;
};

class CellReader {
public:
    CellReader(const Document& document, const Frame& frame, TileArt& art, Draft& draft)
        : document_(document), frame_(frame), art_(art), draft_(draft),
          stacks_(frame.size.x * frame.size.y), numbers_(stacks_.size()) {}

    void paint(Layer& layer) {
        const Role role = role_of(layer);
        if (frame_.shift_of(layer) * frame_.tile_size != layer.offset) {
            draft_.warn(place_of(layer), "its offset is rounded to whole cells");
        }
        if (!layer.visible && role != Role::ceiling) {
            draft_.warn(place_of(layer), "it is hidden, but still part of the map; to leave it "
                                         "out, give it the property `ignore`");
        }
        std::unordered_map<Gid, Stroke> strokes;
        bool spills_over = false;
        frame_.for_each_tile(layer, [&](glm::dvec2 cell, Gid gid) {
            const glm::dvec2 within = cell - glm::dvec2(frame_.corner);
            if (within.x < 0 || within.y < 0 || within.x >= frame_.size.x ||
                within.y >= frame_.size.y) {
                spills_over = true;
                return;
            }
            const auto [stroke, is_new] = strokes.try_emplace(gid);
            if (is_new) {
                stroke->second = stroke_of(gid, layer, role, cell);
            }
            apply(stroke->second, static_cast<std::size_t>(within.y * frame_.size.x + within.x));
            if (stroke->second.is_object) {
                add_object(stroke->second.tile, cell, layer);
            }
        });
        if (spills_over) {
            draft_.warn(place_of(layer), "the tiles that lie outside the map are ignored");
        }
    }

    DraftedCells write(const Keys& ground) {
        draft_.add_line("tiles:", "the map");
        std::map<Stack, std::size_t> numbers{{Stack{}, 0}};
        std::vector<std::string> rows(frame_.size.y);
        for (int at = 0; at < std::ssize(stacks_); ++at) {
            const auto [number, is_new] =
                numbers.try_emplace(stacks_[at], numbered_texture_count + numbers.size());
            if (is_new) {
                write_tile(number->second, stacks_[at]);
            }
            rows[at / frame_.size.x].append(fmt::format_int(number->second).c_str()) += ',';
        }
        write_map_section(ground, rows, draft_);
        return {std::move(numbers_), open_cell()};
    }

private:
    /// The first that follows a wall, since those before any wall tend to be outside the rooms.
    std::optional<glm::dvec2> open_cell() const {
        const auto is_wall = [](const Stack& stack) { return stack.front() != 0; };
        auto open =
            std::find_if_not(std::ranges::find_if(stacks_, is_wall), stacks_.end(), is_wall);
        open = open == stacks_.end() ? std::ranges::find_if_not(stacks_, is_wall) : open;
        if (open == stacks_.end()) {
            return std::nullopt;
        }
        const auto at = static_cast<int>(open - stacks_.begin());
        const glm::ivec2 cell(at % frame_.size.x, at / frame_.size.x);
        return (glm::dvec2(frame_.corner + cell) + 0.5) * frame_.tile_size;
    }

    void apply(const Stroke& stroke, std::size_t at) {
        if (stroke.part == 0 || (stroke.is_object && stacks_[at].front() != 0)) {
            return;
        }
        stacks_[at].at(static_cast<std::size_t>(stroke.role)) = stroke.part;
        if (stroke.covers_wall) {
            stacks_[at].front() = 0;
        }
        if (stroke.number != TileId{}) {
            numbers_[at] = stroke.number;
        }
    }

    void add_object(TileRef tile, glm::dvec2 cell, Layer& layer) {
        if (++object_count_ > limits::objects) {
            fail(place_of(layer),
                 fmt::format("more than {} of its tiles are objects; erase some", limits::objects));
        }
        const Tileset& tileset = document_.tilesets[tile.tileset];
        const glm::dvec2 anchor = tileset.anchor - tileset.offset / glm::max(art_.size(tile), 1.0);
        layer.objects.push_back({.position = (cell + anchor) * frame_.tile_size - layer.offset,
                                 .size = frame_.tile_size,
                                 .tile = tile});
    }

    Stroke stroke_of(Gid gid, const Layer& layer, Role role, glm::dvec2 cell) {
        const std::string place = fmt::format("{}, {}", place_of(layer),
                                              frame_.place_at((cell + 0.5) * frame_.tile_size));
        if (++stroke_count_ > limits::objects) {
            fail(place, "the map uses far too many different tiles; use fewer");
        }
        Stroke stroke{at_place(place, [&] { return tile_of(gid, document_.first_gids); }), role};
        const TileEntry& entry = art_.entry(stroke.tile);
        if (entry.animated) {
            draft_.warn(place, "the animation of its tile is ignored");
        }
        Properties properties = inheriting(layer.properties, art_.properties(stroke.tile));
        draft_.count(properties);
        if (take_ignore(properties)) {
            return stroke;
        }
        const std::string type = ascii_lower(entry.type);
        const ObjectType* object = type_named(type);
        stroke.is_object = object != nullptr || role == Role::sprite;
        if (stroke.is_object) {
            if (type != "exit" && type != "secret") {
                return stroke;
            }
            // Painted where there is no wall, they bring their own.
            std::erase_if(properties, [](const auto& each) { return each.first != "texture"; });
            stroke.role = Role::wall;
        } else {
            stroke.role = role_of_tile(type, role);
            stroke.covers_wall = role == Role::wall && stroke.role == Role::floor;
        }
        const auto number = NumberRange<int>{0, map_limits::tiles - 1}.parse(
            take(properties, "number").value_or(""));
        stroke.number = static_cast<TileId>(number.value_or(0));
        add_surface(stroke, properties, place);
        stroke.part = index_of({keys_of(properties, place), place});
        return stroke;
    }

    /// Makes the tile's `texture`, or else its picture, the surface that its role calls for.
    void add_surface(const Stroke& stroke, Properties& properties, const std::string& place) {
        constexpr std::array surface_keys = {"wall", "floor", "ceil"};
        const char* key = surface_keys.at(static_cast<std::size_t>(stroke.role));
        const auto texture = take(properties, "texture");
        if (stroke.role != Role::wall) {
            for (const char* of_wall :
                 {"wall", "storeys", "door", "lock", "height", "see_through"}) {
                properties.erase(of_wall);
            }
        }
        if (const auto ceiling = take(properties, "ceiling")) {
            properties.try_emplace("ceil", Property{*ceiling});
        }
        const bool is_named = properties.contains(key) || properties.contains("storeys") ||
                              properties.contains("door");
        if ((texture || is_named) && stroke.tile.flips != Flips{}) {
            draft_.warn(place, "its tile names a texture, which cannot be flipped or turned");
        }
        if (!is_named) {
            const Stance stance = stroke.role == Role::wall ? Stance::upright : Stance::flat;
            properties[key] = {texture ? *texture : art_.file_of(stroke.tile, stance, place)};
        }
    }

    PartIndex index_of(Part part) {
        const auto [known, is_new] =
            part_indices_.try_emplace(part.keys, static_cast<PartIndex>(parts_.size()));
        if (is_new) {
            parts_.push_back(std::move(part));
        }
        return known->second;
    }

    void write_tile(std::size_t number, const Stack& stack) {
        const std::string& place = parts_[std::ranges::max(stack)].place;
        if (number == map_limits::tiles) {
            fail(place, fmt::format("the map has more than the limit of {} different combinations "
                                    "of a wall, a floor and a ceiling; use fewer",
                                    map_limits::tiles - standard_tiles().size()));
        }
        draft_.add_line(fmt::format("  {}:", number), place);
        Keys written;
        for (const PartIndex index : stack) {
            for (const auto& [key, value] : parts_[index].keys) {
                if (written.emplace(key, value).second) {
                    draft_.add_line("    " + joined({{key, value}}), parts_[index].place);
                }
            }
        }
    }

    const Document& document_;
    const Frame& frame_;
    TileArt& art_;
    Draft& draft_;
    std::vector<Stack> stacks_; ///< Row by row.
    std::vector<TileId> numbers_;
    std::vector<Part> parts_ = {Part{}};
    std::map<Keys, PartIndex> part_indices_;
    std::size_t object_count_ = 0;
    std::size_t stroke_count_ = 0;
};

} // namespace

void write_map_section(const Keys& ground, std::span<const std::string> rows, Draft& draft) {
    draft.add_line("map:", "the map");
    for (const auto& [key, value] : ground) {
        draft.add_line("  " + joined({{key, value}}), "map property " + shown(key));
    }
    draft.add_line(fmt::format("  width: {}", rows.size()), "the map");
    draft.add_line(fmt::format("  height: {}", std::ranges::count(rows.front(), ',')), "the map");
    draft.add_line("  content:", "the map");
    for (const std::string& row : rows) {
        draft.add_line(fmt::format("    - [{}]", row), "the map");
    }
}

DraftedCells draft_cells(Document& document, const Frame& frame, const Keys& ground, TileArt& art,
                         Draft& draft) {
    CellReader reader(document, frame, art, draft);
    for (Layer& layer : document.layers) {
        if (layer.kind == Layer::Kind::tiles) {
            reader.paint(layer);
        }
    }
    return reader.write(ground);
}

} // namespace raywire::tiled
