// A map of the Tiled editor as plain values, the same for its XML (TMX) and its JSON.
//
// Vectors here are Tiled's: x runs to the right and y down. So Tiled's y is a Raywire map's x.
#pragma once

#include <glm/vec2.hpp>

#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace raywire::tiled {

/// The most that a map may hold with its tilesets and templates.
namespace limits {
inline constexpr std::size_t file_bytes = 64 << 20;
inline constexpr std::size_t values = 8'000'000; ///< In one file.
inline constexpr std::size_t files = 1024;
inline constexpr std::size_t layers = 1024;
inline constexpr int group_depth = 16;
inline constexpr std::size_t cells = 16 << 20; ///< Of all layers together.
inline constexpr std::size_t objects = 200'000;
inline constexpr std::size_t name_bytes = 64;
} // namespace limits

struct Property {
    enum class Type : std::uint8_t { text, number, boolean, colour, object };
    std::string value;
    Type type = Type::text;
    bool operator==(const Property&) const = default;
};
/// The members of a class are listed as "class.member".
using Properties = std::map<std::string, Property, std::less<>>;

/// Applied in this order. Tiled turns a tile by combining them.
struct Flips {
    bool diagonal = false;
    bool horizontal = false;
    bool vertical = false;
    bool operator==(const Flips&) const = default;
};

/// An image file, or a part of one.
struct Picture {
    std::string file; ///< From the map's folder.
    glm::ivec2 corner{};
    glm::ivec2 size{};                        ///< Zero for the whole image.
    std::optional<std::uint32_t> transparent; ///< A colour key, as 0xRRGGBB.
    Flips flips;
    bool operator==(const Picture&) const = default;
};

struct TileEntry {
    std::string type; ///< Tiled 1.9 calls it the class.
    Properties properties;
    std::optional<Picture> picture; ///< In a collection of images.
    glm::ivec2 size{};              ///< Of that picture.
    bool animated = false;
};

struct Tileset {
    std::string name;
    std::string file; ///< Empty where it is embedded in the map.
    glm::ivec2 tile_size{};
    std::optional<Picture> sheet;
    int columns = 0;
    int count = 0;
    int margin = 0;
    int spacing = 0;
    glm::dvec2 anchor{0, 1}; ///< The point of a tile object that is at its position, in 0..1.
    glm::dvec2 offset{};
    Properties properties;
    std::map<std::uint32_t, TileEntry> tiles; ///< Of a sheet, only those with something to say.
};

/// A global tile id: 0 for none, with the flips in its top bits.
using Gid = std::uint32_t;

struct TileRef {
    std::size_t tileset = 0; ///< An index into `Document::tilesets`.
    std::uint32_t id = 0;
    Flips flips;
};

struct Object {
    enum class Shape : std::uint8_t { box, line, text };
    int id = 0;
    std::string name;
    std::string type;
    Shape shape = Shape::box; ///< A point, an ellipse and a tile are boxes, and a polygon a line.
    glm::dvec2 position{};
    glm::dvec2 size{};
    double rotation = 0; ///< Degrees clockwise about `position`.
    std::optional<TileRef> tile;
    std::vector<glm::dvec2> points; ///< From `position`.
    Properties properties;
};

/// A rectangle of a tile layer. Only an infinite map's layers have several.
struct Chunk {
    glm::ivec2 corner{};
    glm::ivec2 size{};
    std::vector<Gid> gids; ///< Row by row.
};

/// Groups are dissolved: a layer has their offsets, properties and visibility.
struct Layer {
    enum class Kind : std::uint8_t { tiles, objects, image };
    Kind kind = Kind::tiles;
    std::string name;
    std::vector<std::string> groups; ///< From the outermost.
    bool visible = true;
    glm::dvec2 offset{};
    Properties properties;
    std::vector<Chunk> chunks;
    std::vector<Object> objects;
};

struct Document {
    glm::ivec2 size{};
    glm::ivec2 tile_size{};
    bool infinite = false;
    Properties properties;
    std::vector<Tileset> tilesets;
    std::map<Gid, std::size_t> first_gids; ///< Each with its index into `tilesets`.
    std::vector<Layer> layers;             ///< From the bottom.
};

inline constexpr Gid gid_without_flips = 0x0FFF'FFFF;

/// Throws std::runtime_error where `gid` is before every tileset.
TileRef tile_of(Gid gid, const std::map<Gid, std::size_t>& first_gids);

/// The columns and rows of a sheet that holds `Tileset::count` tiles.
glm::ivec2 sheet_size(const Tileset& tileset);
/// Gives the tilesets, which are sheets, their ids in turn from 1. Tiled counts the blanks too.
std::vector<Gid> first_gids_of(const std::vector<Tileset>& tilesets);

/// `over` with those of `under` that it lacks.
Properties inheriting(Properties over, const Properties& under);

/// A name from a file, in backquotes and fit for a message.
std::string shown(std::string_view name);
/// Such as "layer `walls`".
std::string place_of(const Layer& layer);

/// Calls `read`, and puts `place` before the cause of any mistake.
template <typename Read>
auto at_place(const std::string& place, Read read) {
    try {
        return read();
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(place + ": " + error.what());
    }
}

} // namespace raywire::tiled
