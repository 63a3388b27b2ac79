// A level as plain, checked values: the grid, what stands in it, and how it looks.
//
// x runs down the page, y to the right and z up. Angles are degrees from +x toward +y.
// Lengths are in cells. See docs/maps.md for the file that these values come from.
#pragma once

#include "common/rules/enemies.hpp"
#include "common/rules/rules.hpp"

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace raywire {

using Cell = glm::ivec2;

inline constexpr std::array<Cell, 4> axis_steps{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};

/// The same cell of an endless world, which wraps where a `Point` does: from -32,768 to 32,767.
/// Of the difference between two cells, it is the short way round.
inline Cell wrapped(Cell cell) {
    return {static_cast<std::int16_t>(cell.x), static_cast<std::int16_t>(cell.y)};
}

/// Orders cells by x and then y.
inline bool comes_before(Cell a, Cell b) {
    return std::pair(a.x, a.y) < std::pair(b.x, b.y);
}

/// An index into `Map::textures`.
enum class TextureId : std::uint16_t {};

/// A number in the map's `content`: an index into `Grid::tiles()`.
enum class TileId : std::uint16_t {};

/// An index into `Grid::doors()`, or past those into `Map::secrets`.
enum class DoorId : std::uint32_t {};

/// Red, green and blue, each in 0..1.
using Colour = glm::vec3;

/// A texture or model: a built-in name such as "red-brick", or a file in the map's folder.
struct Asset {
    enum class Origin : std::uint8_t { built_in, file };
    Origin origin = Origin::built_in;
    std::string name;
    bool operator==(const Asset&) const = default;
};

struct Texture {
    Asset image;
    std::optional<Asset> specular; ///< Grey: how much each texel shines.
    std::optional<Asset> glow;     ///< What the texture gives off at night, such as lit windows.
    bool operator==(const Texture&) const = default;
};

using Surface = std::variant<TextureId, Colour>;

enum class TileKind : std::uint8_t { open, wall, door };

/// What a number in the grid stands for.
struct Tile {
    TileKind kind = TileKind::open;
    /// A wall's faces from the ground up, one a storey; the last repeats. A door's panel is the
    /// first, and the others are the wall above it.
    std::vector<Surface> storeys;
    float height = 1;
    bool see_through = false;
    Surface floor = TextureId{3};
    std::optional<Surface> ceiling = TextureId{3}; ///< At height 1. None: open to the sky.
    /// What a wall that rises past the ceiling shows toward this cell.
    std::optional<Surface> lining;
    Lock lock = Lock::none; ///< Of a door. It holds in co-op only.
    bool operator==(const Tile&) const = default;
};

enum class Axis : std::uint8_t { x, y };

/// A panel across the middle of its cell. Open by `f` in 0..1, it has slid toward the higher
/// coordinate and covers [f, 1] of the cell's width.
struct Door {
    Cell cell{};
    Axis passage = Axis::x; ///< The way people walk through; the panel slides along the other.
    bool operator==(const Door&) const = default;
};

/// A door stands between the pair of its neighbours of which more are jambs.
template <typename IsJamb>
Axis passage_of(Cell door, IsJamb is_jamb) {
    const auto jambs = [&](Cell step) {
        return int{is_jamb(door + step)} + int{is_jamb(door - step)};
    };
    return jambs({0, 1}) >= jambs({1, 0}) ? Axis::x : Axis::y;
}

/// The cells of a map. Nothing else knows how they are stored.
class Grid {
public:
    Grid() = default;
    /// `cells[x * size.y + y]` are all valid indices into `tiles`, and `tiles[1]` is a wall.
    Grid(Cell size, std::vector<TileId> cells, std::vector<Tile> tiles);

    Cell size() const { return size_; }
    bool contains(Cell cell) const {
        return cell.x >= 0 && cell.y >= 0 && cell.x < size_.x && cell.y < size_.y;
    }
    /// Outside the grid is a wall.
    TileId tile_id(Cell cell) const {
        return contains(cell) ? cells_[cell.x * size_.y + cell.y] : outside;
    }
    const Tile& tile(Cell cell) const { return tiles_[static_cast<std::size_t>(tile_id(cell))]; }
    const std::vector<Tile>& tiles() const { return tiles_; }

    /// Every cell of kind `door`, ordered by x and then y.
    const std::vector<Door>& doors() const { return doors_; }
    std::optional<DoorId> door_at(Cell cell) const;
    /// Whether the sky is over any cell but a wall's, so that there can be weather.
    bool is_outdoors() const { return is_outdoors_; }

    bool operator==(const Grid&) const = default;

private:
    static constexpr TileId outside{1};

    Cell size_{};
    std::vector<TileId> cells_;
    std::vector<Tile> tiles_ = {Tile{}, Tile{.kind = TileKind::wall, .storeys = {TextureId{0}}}};
    std::vector<Door> doors_;
    bool is_outdoors_ = false;
};

struct Spawn {
    glm::vec2 position{};
    float degrees = 0;
    Team team = Team::none; ///< In a mode with teams, the one that spawns here.
    bool operator==(const Spawn&) const = default;
};

/// Where a team's flag stands in capture the flag.
struct FlagBase {
    glm::vec2 position{};
    Team team = Team::red;

    bool operator==(const FlagBase&) const = default;
};

/// A picture that faces the viewer, centred at height 0.5 + `v_move` / 1000.
struct Sprite {
    glm::vec2 position{};
    TextureId texture{};
    float u_div = 1;
    float v_div = 1;
    float v_move = 0;
    bool solid = false;
    bool operator==(const Sprite&) const = default;
};

struct Pickup {
    glm::vec2 position{};
    PickupKind kind{};
    bool operator==(const Pickup&) const = default;
};

/// Where an enemy starts in co-op.
struct EnemySpawn {
    glm::vec2 position{};
    float degrees = 0;
    EnemyKind kind{};
    Difficulty difficulty = Difficulty::easy; ///< It is there from this one up.
    bool deaf = false;                        ///< Only sight or a hit wakes it.
    std::optional<PickupKind> drops;          ///< In place of what its kind drops.
    std::vector<glm::vec2> patrol;            ///< It walks through these and back to its start.

    std::optional<PickupKind> loot() const { return drops ? drops : spec_of(kind).drops; }
    bool operator==(const EnemySpawn&) const = default;
};

/// A wall that ends the level when it is pushed.
struct Exit {
    Cell cell{};
    bool secret = false; ///< In a campaign, it leads to a secret level.
    bool operator==(const Exit&) const = default;
};

enum class Music : std::uint8_t { castle, garden, night, battle, boss };
constexpr std::array<std::string_view, 5> music_names = {"castle", "garden", "night", "battle",
                                                         "boss"};

struct Light {
    glm::vec3 position{};
    Colour colour{1, 1, 1};
    float radius = 5;
    float intensity = 1;
    bool night_only = false;
    bool operator==(const Light&) const = default;
};

/// One placing of a model. Its file's +Y is the world's up.
struct Mesh {
    Asset model;
    Surface surface = Colour{1, 1, 1};
    bool materials = false; ///< Whether a file's own materials and colours replace `surface`.
    glm::vec3 position{};
    glm::vec3 rotation_degrees{}; ///< About x, then y, then z.
    glm::vec3 scale{1, 1, 1};
    bool solid = false; ///< See mesh_colliders.hpp.
    bool operator==(const Mesh&) const = default;
};

struct GradientSky {
    Colour zenith{0.25F, 0.45F, 0.85F};
    Colour horizon{0.75F, 0.85F, 0.95F};
    bool operator==(const GradientSky&) const = default;
};
struct PanoramaSky {
    Asset image;
    bool operator==(const PanoramaSky&) const = default;
};
struct SidesSky {
    std::array<Asset, 4> images; ///< Toward +x, +y, -x and -y.
    bool operator==(const SidesSky&) const = default;
};
using Sky = std::variant<GradientSky, PanoramaSky, SidesSky>;

struct Fog {
    Colour colour{};
    float start = 0;
    float end = 32;
    bool operator==(const Fog&) const = default;
};

/// A sun and a moon. The sun rises toward +y at 6:00 and sets toward -y at 18:00.
struct Day {
    float hour = 12;
    float seconds = 0; ///< How long a whole day takes; 0 stops the clock.
    bool operator==(const Day&) const = default;
};

struct Weather {
    float snow = 0;   ///< How hard it falls, in 0..1.
    glm::vec2 wind{}; ///< Cells a second.
    float cover = 0;  ///< How much lies on open ground, in 0..1.
    bool operator==(const Weather&) const = default;
};

/// Where the first player starts, and the lens that everyone sees through.
struct InitialView {
    glm::vec2 position{};
    glm::vec2 direction{-1, 0};
    glm::vec2 plane{0, 2.0F / 3};

    float degrees() const;
    /// tan(FOV / 2) of a 4:3 window.
    float plane_length() const;
    /// Whether the plane points to the left of the direction, which shows the map in a mirror.
    bool mirrored() const;
    bool operator==(const InitialView&) const = default;
};

/// What the server makes an endless world from.
struct Endless {
    enum class Kind : std::uint8_t { city };
    static constexpr std::array<std::string_view, 1> kind_names = {"city"};
    static constexpr int last_seed = 2'147'483'647;

    Kind kind = Kind::city;
    int seed = 1; ///< From 0 to `last_seed`.
    bool operator==(const Endless&) const = default;
};

struct Map {
    std::string title; ///< Empty where the file gives none.
    /// With this, the world comes in chunks, and the map is only their palette: see chunk.hpp.
    std::optional<Endless> endless;
    Grid grid;
    std::vector<Texture> textures; ///< The eleven numbered ones, then those named by the map.
    InitialView initial;
    std::vector<Spawn> spawns;
    std::vector<Sprite> sprites;
    std::vector<Pickup> pickups;
    std::vector<FlagBase> flags; ///< None, or the red one and then the blue one.

    std::vector<EnemySpawn> enemies;
    /// Walls that open when they are pushed, ordered by x and then y. Each is opaque, and at least
    /// 1 high.
    std::vector<Cell> secrets;
    std::vector<Exit> exits;
    std::string briefing;   ///< Shown as a level starts,
    std::string debriefing; ///< and when it is finished.
    std::optional<Music> music;

    float eye_height = 0.5F;
    Sky sky;
    std::optional<Fog> fog;
    std::optional<Colour> ambient; ///< The light that reaches everywhere.
    std::optional<Day> day;
    std::optional<Weather> weather;
    std::vector<Light> lights;
    std::vector<Mesh> meshes;

    /// A map that is not lit is drawn at full brightness.
    bool lit() const { return ambient || day || !lights.empty(); }
    bool is_for_coop() const { return !exits.empty() || !enemies.empty(); }
    /// Null where `cell` is no exit.
    const Exit* exit_at(Cell cell) const;
    /// The number of the secret in `cell`.
    std::optional<std::size_t> secret_at(Cell cell) const;
    /// The way through the secret in `cell`.
    Axis secret_passage(Cell cell) const;
    bool operator==(const Map&) const = default;
};

} // namespace raywire
