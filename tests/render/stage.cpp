#include "tests/render/stage.hpp"

#include "client/gl/context.hpp"
#include "client/gl/offscreen.hpp"
#include "client/render/scenery.hpp"
#include "common/world/standard_tiles.hpp"
#include "tests/render/intercept.hpp"
#include "tests/support/catch.hpp"

#include <glad/gl.h>

#include <GLFW/glfw3.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <utility>

namespace raywire {

std::ostream& operator<<(std::ostream& stream, Rgba pixel) {
    return stream << '(' << +pixel.r << ", " << +pixel.g << ", " << +pixel.b << ')';
}

} // namespace raywire

namespace raywire::test {
namespace {

std::string complaints;

void GLAPIENTRY note_message(GLenum, GLenum type, GLuint, GLenum severity, GLsizei,
                             const char* text, const void*) {
    if (severity != GL_DEBUG_SEVERITY_NOTIFICATION && type != GL_DEBUG_TYPE_PERFORMANCE) {
        complaints.append(text).push_back('\n');
    }
}

/// A hidden window's pixels are undefined on a real driver. So a framebuffer takes its place, for
/// as long as the process runs.
void replace_the_window() {
    static auto* const offscreen = new gl::Offscreen;
    offscreen->bind({640, 640});
    GLint name = 0;
    glGetIntegerv(GL_FRAMEBUFFER_BINDING, &name);
    static const Intercept<&glBindFramebuffer> redirect([name](GLenum target, GLuint wanted) {
        Intercept<&glBindFramebuffer>::real(target, wanted == 0 ? name : wanted);
    });
}

Renderer renderer_for(const Map& map, const MapArt& art, std::span<const SpriteFrame> frames) {
    need_opengl();
    return {map, art, frames};
}

} // namespace

void need_opengl() {
    if (glfwInit() == GLFW_FALSE) {
        FAIL("There is no display; run the tests with scripts/test or under xvfb-run.");
    }
    if (glfwGetCurrentContext() != nullptr) {
        return;
    }
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_DEBUG_CONTEXT, GLFW_TRUE);
    glfwMakeContextCurrent(glfwCreateWindow(640, 640, "Raywire's tests", nullptr, nullptr));
    gl::load(glfwGetProcAddress);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(note_message, nullptr);
    replace_the_window();
}

void forget_opengl_complaints() {
    complaints.clear();
}

void check_opengl_is_silent() {
    const std::string said = std::exchange(complaints, {});
    INFO(said);
    CHECK(said.empty());
}

Rgba pixel_of(Colour colour) {
    const glm::u8vec3 bytes(glm::round(glm::min(colour, 1.0F) * 255.0F));
    return {bytes.r, bytes.g, bytes.b};
}

int difference(Rgba pixel, Colour colour) {
    const Rgba other = pixel_of(colour);
    return std::max(
        {std::abs(pixel.r - other.r), std::abs(pixel.g - other.g), std::abs(pixel.b - other.b)});
}

Camera camera_at(glm::vec2 position, float degrees) {
    return {position, {std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees))}};
}

Tile wall_of(std::vector<Surface> storeys, float height) {
    return {.kind = TileKind::wall,
            .storeys = std::move(storeys),
            .height = height,
            .floor = white,
            .ceiling = std::nullopt};
}

Tile ground_of(Surface floor, std::optional<Surface> ceiling) {
    return {.floor = floor, .ceiling = ceiling};
}

Map open_field(int side) {
    return {.grid = Grid({side, side}, std::vector<TileId>(side * side),
                         {ground_of(white, std::nullopt), wall_of({white}, 0.05F)}),
            .textures = numbered_textures(),
            .sky = GradientSky{blue, blue}};
}

void fill(Map& map, Cell first, Cell last, const Tile& tile) {
    std::vector<Tile> tiles = map.grid.tiles();
    std::vector<TileId> cells;
    for (Cell cell{0, 0}; cell.x < map.grid.size().x; ++cell.x) {
        for (cell.y = 0; cell.y < map.grid.size().y; ++cell.y) {
            const bool inside = cell == glm::clamp(cell, first, last);
            cells.push_back(inside ? static_cast<TileId>(tiles.size()) : map.grid.tile_id(cell));
        }
    }
    tiles.push_back(tile);
    map.grid = Grid(map.grid.size(), std::move(cells), std::move(tiles));
}

MapArt blank_art() {
    return {.textures = {numbered_textures().size(), {Image::filled(4, 4, pixel_of(white))}}};
}

MapArt art_with_sheet() {
    MapArt art = blank_art();
    for (const glm::vec2 uv : {glm::vec2{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}}) {
        art.models["sheet"].vertices.push_back({{0, uv.y, uv.x - 0.5F}, {-1, 0, 0}, uv});
    }
    art.textures[8].image = Image::filled(4, 4, pixel_of(green));
    return art;
}

Mesh sheet_at(glm::vec3 position, Surface surface) {
    return {.model = {.name = "sheet"}, .surface = surface, .position = position};
}

Stage::Stage(const Map& map, const MapArt& art, std::span<const SpriteFrame> frames)
    : renderer(renderer_for(map, art, frames)), scene{.climate = initial_climate(map)} {}

void Stage::drop_shadows(const Map& map) {
    Scenery scenery(map, *renderer.scenery_kit());
    scenery.shadows.clear();
    renderer.show(scenery);
}

Image Stage::picture(float scale) {
    // Any pixel that the renderer leaves alone keeps this colour.
    glClearColor(1, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    renderer.draw(scene, size, scale);
    Image image = gl::read_pixels(size);
    check_opengl_is_silent();
    return image;
}

glm::ivec2 Stage::pixel_at(glm::vec3 point) const {
    const Camera& camera = scene.camera;
    const glm::vec2 offset = glm::vec2(point) - camera.position;
    const float depth = glm::dot(offset, camera.direction);
    const glm::vec2 view(offset.x * camera.direction.y - offset.y * camera.direction.x,
                         camera.eye_height - point.z + camera.pitch * depth);
    // With the usual lens, one cell at depth 1 is as high as the picture.
    const glm::ivec2 pixel(
        glm::floor(glm::vec2(size) / 2.0F + view * (static_cast<float>(size.y) / depth)));
    REQUIRE((depth > 0 && pixel == glm::clamp(pixel, {0, 0}, size - 1)));
    return pixel;
}

Rgba Stage::seen_at(glm::vec3 point) {
    const glm::ivec2 pixel = pixel_at(point);
    return picture().at(pixel.x, pixel.y);
}

} // namespace raywire::test
