// Everything that changes from one frame to the next, as plain values.
#pragma once

#include "common/world/climate.hpp"
#include "common/world/map.hpp"

#include <array>
#include <cstdint>
#include <limits>
#include <vector>

namespace raywire {

struct Camera {
    glm::vec2 position{};
    glm::vec2 direction{-1, 0};    ///< Of length 1.
    float plane_length = 2.0F / 3; ///< tan(FOV / 2) of a 4:3 window.
    bool mirrored = false;
    float eye_height = 0.5F; ///< Between the floor at 0 and the ceilings at 1.
    /// The slope of the line of sight, positive upward. It is done by y-shearing, so that walls
    /// stay vertical; past about 1 either way that looks odd.
    float pitch = 0;
};

/// An index into the list of `SpriteFrame`s that the renderer was built with.
enum class FrameId : std::uint16_t {};

/// A billboard: a player, a pickup, a projectile, an explosion.
struct MovingSprite {
    glm::vec3 centre{0, 0, 0.5F};
    glm::vec2 size{1, 1}; ///< Width and height.
    FrameId frame{};
    Colour tint{1, 1, 1};     ///< Multiplies the frame where its tint mask is white.
    bool full_bright = false; ///< Emissive, like fire: lighting does not affect it.
    float flash = 0;          ///< How far it is washed out to white, in 0..1.
    float shadow = 0;         ///< The radius of its blob shadow on the floor.
};

/// A patch that darkens the wall or the ground that it lies on, and is cut off where that ends.
/// Mirrors the attributes of decal.vert.
struct Decal {
    enum class Shape : std::uint32_t { shadow, bullet_hole, scorch, splash };

    glm::vec3 centre{};
    float opacity = 1;
    glm::vec3 u{1, 0, 0}; ///< From the centre to the middle of one side,
    float seed = 0;       ///< In 0..1. It varies a ragged outline.
    glm::vec3 v{0, 1, 0}; ///< and to that of the next.
    Shape shape = Shape::shadow;
    std::array<float, 4> padding{}; ///< To a power of two.
};

struct DoorOpening {
    Cell cell{};
    float fraction = 0; ///< 0 is shut and 1 is wide open.
};

/// Keep one and refill its lists, so that frames allocate nothing.
struct Scene {
    Camera camera;
    std::vector<MovingSprite> sprites; ///< Besides the map's own.
    std::vector<DoorOpening> doors;    ///< Every door that is not listed is shut.
    /// Besides the map's own: muzzle flashes and projectiles. A map that is not lit ignores them.
    std::vector<Light> lights;
    std::vector<Decal> marks;
    /// In an endless map: the haze hides all that is farther, even where its fog would not.
    float sight = std::numeric_limits<float>::max();

    Climate climate;
    double seconds = 0; ///< A steady clock that moves snow, flames and water; any origin will do.
    float flicker = 1;  ///< How much the light of flames wavers, in 0..1.
};

} // namespace raywire
