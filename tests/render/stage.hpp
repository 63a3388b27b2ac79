// The render tests' fixture: draws offscreen, and builds the small maps and textures that they use.
#pragma once

#include "client/render/renderer.hpp"

#include <ostream>

namespace raywire {
std::ostream& operator<<(std::ostream& stream, Rgba pixel);
}

namespace raywire::test {

inline constexpr Colour black{0, 0, 0};
inline constexpr Colour white{1, 1, 1};
inline constexpr Colour grey{0.5F, 0.5F, 0.5F};
inline constexpr Colour red{1, 0, 0};
inline constexpr Colour green{0, 1, 0};
inline constexpr Colour blue{0, 0, 1};

Rgba pixel_of(Colour colour);
/// The greatest difference in any channel, out of 255.
int difference(Rgba pixel, Colour colour);
Camera camera_at(glm::vec2 position, float degrees);

/// A wall of one colour, or of one for each storey.
Tile wall_of(std::vector<Surface> storeys, float height = 1);
Tile ground_of(Surface floor, std::optional<Surface> ceiling);
/// A white square of ground under a plain blue sky, inside a kerb too low to matter.
Map open_field(int side = 32);
/// Puts `tile` on every cell from `first` to `last`.
void fill(Map& map, Cell first, Cell last, const Tile& tile);

/// White pictures for the numbered textures.
MapArt blank_art();
/// A sheet 1 by 1 that stands on the origin and faces -x, with its left edge toward the world's +y.
/// Texture 8 is green.
MapArt art_with_sheet();
Mesh sheet_at(glm::vec3 position, Surface surface = red);

/// Opens the window, the first time.
void need_opengl();
/// Fails the test if OpenGL's debug output has complained. Hints about speed do not count.
void check_opengl_is_silent();
void forget_opengl_complaints();

/// A renderer with a scene to change and take pictures of.
struct Stage {
    explicit Stage(const Map& map, const MapArt& art = blank_art(),
                   std::span<const SpriteFrame> frames = {});

    /// Shows `map` without the blob shadows of its sprites and meshes.
    void drop_shadows(const Map& map);
    Image picture(float scale = 1);
    /// The pixel where `point` shows, found without the renderer's own projection.
    glm::ivec2 pixel_at(glm::vec3 point) const;
    /// Takes a picture, and gives its colour at `point`.
    Rgba seen_at(glm::vec3 point);

    Renderer renderer;
    Scene scene;
    glm::ivec2 size{400, 300};
};

} // namespace raywire::test

/// Checks a pixel against a colour, to within rounding.
#define CHECK_COLOUR(pixel, ...)                                                                   \
    do {                                                                                           \
        const raywire::Rgba seen = (pixel);                                                        \
        INFO(#pixel " is " << seen << ", not " << raywire::test::pixel_of(__VA_ARGS__));           \
        CHECK(raywire::test::difference(seen, __VA_ARGS__) <= 3);                                  \
    } while (false)
