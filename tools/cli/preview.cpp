#include "tools/cli/preview.hpp"

#include "asset_loader/map_art.hpp"
#include "common/text/printable.hpp"
#include "platform/files.hpp"
#include "tools/cli/check.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace raywire::tool {
namespace {

constexpr Rgba ink{16, 16, 20};
constexpr Rgba start_colour{255, 255, 255};
constexpr Rgba spawn_colour{60, 230, 90};
constexpr Rgba door_colour{255, 150, 30};
constexpr Rgba sprite_colour{70, 200, 255};
constexpr Rgba pickup_colour{255, 70, 160};
constexpr Rgba light_colour{255, 240, 90};
constexpr Rgba mesh_colour{170, 130, 255};
constexpr std::string_view legend = "the start is white, spawns green, doors orange, pickups pink, "
                                    "sprites blue, lights yellow and meshes violet";

Rgba mixed(Rgba from, Rgba to, int percent) {
    const auto mix = [percent](int a, int b) {
        return static_cast<std::uint8_t>(a + (b - a) * percent / 100);
    };
    return {mix(from.r, to.r), mix(from.g, to.g), mix(from.b, to.b)};
}

/// The map as it stands on the page of its file: x runs down, and y to the right.
class Plan {
public:
    Plan(const Grid& grid, const MapArt& art)
        : scale_(std::clamp(1200 / std::max(grid.size().x, grid.size().y), 3, 48)),
          image_(Image::filled(grid.size().y * scale_, grid.size().x * scale_)) {
        std::vector<Image> swatches;
        for (const Tile& tile : grid.tiles()) {
            swatches.push_back(swatch(tile, art));
        }
        for (int row = 0; row < image_.height; ++row) {
            for (int column = 0; column < image_.width; ++column) {
                const auto tile =
                    static_cast<std::size_t>(grid.tile_id(Cell(row, column) / scale_));
                // A floor's picture has its columns along x.
                image_.at(column, row) = swatches[tile].at(row % scale_, column % scale_);
            }
        }
    }

    const Image& image() const { return image_; }

    /// A stroke with round ends and a dark outline. `radius` is in cells.
    void stroke(glm::vec2 from, glm::vec2 to, float radius, Rgba colour) {
        const auto scale = static_cast<float>(scale_);
        const float inner = std::max(radius * scale, 1.0F);
        const float outer = inner + scale / 20;
        from *= scale;
        to *= scale;
        const Cell low = glm::max(Cell(glm::min(from, to) - outer), 0);
        const Cell high =
            glm::min(Cell(glm::max(from, to) + outer), Cell(image_.height, image_.width) - 1);
        const glm::vec2 line = to - from;
        for (int row = low.x; row <= high.x; ++row) {
            for (int column = low.y; column <= high.y; ++column) {
                const glm::vec2 offset = glm::vec2(row, column) + 0.5F - from;
                const float along =
                    std::clamp(glm::dot(offset, line) / (glm::dot(line, line) + 1e-6F), 0.0F, 1.0F);
                if (const float distance = glm::length(offset - along * line); distance <= outer) {
                    image_.at(column, row) = distance <= inner ? colour : ink;
                }
            }
        }
    }

    void dot(glm::vec2 position, float radius, Rgba colour) {
        stroke(position, position, radius, colour);
    }

    void player(glm::vec2 position, float degrees, float radius, Rgba colour) {
        const glm::vec2 facing{std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees))};
        stroke(position, position + 0.7F * facing, 0.07F, colour);
        dot(position, radius, colour);
    }

private:
    /// One cell's picture: floors are darkened and walls lightened, so that the layout stands out.
    Image swatch(const Tile& tile, const MapArt& art) const {
        const bool is_wall = tile.kind == TileKind::wall;
        const Surface& surface = is_wall ? tile.storeys.back() : tile.floor;
        Image picture;
        if (const auto* texture = std::get_if<TextureId>(&surface)) {
            picture =
                resized(art.textures[static_cast<std::size_t>(*texture)].image, scale_, scale_);
        } else {
            const glm::vec<3, std::uint8_t> colour(std::get<Colour>(surface) * 255.0F);
            picture = Image::filled(scale_, scale_, {colour.x, colour.y, colour.z});
        }
        for (Rgba& pixel : picture.pixels) {
            pixel = is_wall ? mixed(pixel, {255, 255, 255}, 35) : mixed(pixel, ink, 60);
        }
        return picture;
    }

    int scale_; ///< Pixels a cell.
    Image image_;
};

} // namespace

int preview(const PreviewOptions& options) {
    const LoadedMap loaded = load_reporting_warnings(options.map);
    const Map& map = loaded.bundle.map;
    Plan plan(map.grid, decode_art(loaded.bundle));
    for (const Door& door : map.grid.doors()) {
        const glm::vec2 middle = glm::vec2(door.cell) + 0.5F;
        const glm::vec2 half = door.passage == Axis::x ? glm::vec2(0, 0.4F) : glm::vec2(0.4F, 0);
        plan.stroke(middle - half, middle + half, 0.12F, door_colour);
    }
    for (const Mesh& mesh : map.meshes) {
        plan.dot(mesh.position, 0.2F, mesh_colour);
    }
    for (const Sprite& sprite : map.sprites) {
        plan.dot(sprite.position, 0.2F, sprite_colour);
    }
    for (const Light& light : map.lights) {
        plan.dot(light.position, 0.1F, light_colour);
    }
    for (const Pickup& pickup : map.pickups) {
        plan.dot(pickup.position, 0.27F, pickup_colour);
    }
    for (const Spawn& spawn : map.spawns) {
        plan.player(spawn.position, spawn.degrees, 0.35F, spawn_colour);
    }
    plan.player(map.initial.position, map.initial.degrees(), 0.22F, start_colour);

    write_file(options.output, encode_png(plan.image()));
    fmt::print("{}: {}\n", printable(options.output), legend);
    return 0;
}

} // namespace raywire::tool
