#include "tools/cli/plan.hpp"

#include "asset_loader/map_art.hpp"
#include "common/endless/endless.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace raywire::tool {
namespace {

constexpr Rgba ink{16, 16, 20};
constexpr Rgba door_colour{255, 150, 30};

Rgba mixed(Rgba from, Rgba to, int percent) {
    const auto mix = [percent](int a, int b) {
        return static_cast<std::uint8_t>(a + (b - a) * percent / 100);
    };
    return {mix(from.r, to.r), mix(from.g, to.g), mix(from.b, to.b)};
}

/// One cell's picture: floors are darkened and walls lightened, so that the layout stands out.
Image swatch(const Tile& tile, const MapArt& art, int scale) {
    const bool is_wall = tile.kind == TileKind::wall;
    const Surface& surface = is_wall ? tile.storeys.back() : tile.floor;
    Image picture;
    if (const auto* texture = std::get_if<TextureId>(&surface)) {
        picture = resized(art.textures[static_cast<std::size_t>(*texture)].image, scale, scale);
    } else {
        const glm::vec<3, std::uint8_t> colour(std::get<Colour>(surface) * 255.0F);
        picture = Image::filled(scale, scale, {colour.x, colour.y, colour.z});
    }
    for (Rgba& pixel : picture.pixels) {
        pixel = is_wall ? mixed(pixel, {255, 255, 255}, 35) : mixed(pixel, ink, 60);
    }
    return picture;
}

/// `share` is in 0..1.
Rgba heat_colour(float share) {
    constexpr std::array<Rgba, 5> ramp{
        {{30, 50, 200}, {150, 40, 190}, {235, 50, 50}, {255, 150, 20}, {255, 250, 150}}};
    const float along = share * float{ramp.size() - 1};
    const auto below = std::min(static_cast<std::size_t>(along), ramp.size() - 2);
    return mixed(ramp[below], ramp[below + 1],
                 static_cast<int>(100 * (along - static_cast<float>(below))));
}

} // namespace

Excerpt::Excerpt(MapBundle whole) : bundle(std::move(whole)) {
    if (const auto world = bundle.map.endless) {
        const ChunkWindow window = generate_window(*world, endless_start.position);
        origin = window.first.corner();
        bundle.map = assemble(window, bundle.map);
        const float angle = glm::radians(endless_start.degrees);
        bundle.map.initial = {endless_start.position - glm::vec2(origin),
                              {std::cos(angle), std::sin(angle)}};
    }
}

Plan::Plan(const MapBundle& bundle)
    : scale_(
          std::clamp(1200 / std::max(bundle.map.grid.size().x, bundle.map.grid.size().y), 3, 48)),
      image_(Image::filled(bundle.map.grid.size().y * scale_, bundle.map.grid.size().x * scale_)) {
    const Grid& grid = bundle.map.grid;
    const MapArt art = decode_art(bundle);
    std::vector<Image> swatches;
    for (const Tile& tile : grid.tiles()) {
        swatches.push_back(swatch(tile, art, scale_));
    }
    for (int row = 0; row < image_.height; ++row) {
        for (int column = 0; column < image_.width; ++column) {
            const auto tile = static_cast<std::size_t>(grid.tile_id(Cell(row, column) / scale_));
            // A floor's picture has its columns along x.
            image_.at(column, row) = swatches[tile].at(row % scale_, column % scale_);
        }
    }
    for (const Door& door : grid.doors()) {
        const glm::vec2 middle = glm::vec2(door.cell) + 0.5F;
        const glm::vec2 half = door.passage == Axis::x ? glm::vec2(0, 0.4F) : glm::vec2(0.4F, 0);
        stroke(middle - half, middle + half, 0.12F, door_colour);
    }
}

void Plan::stroke(glm::vec2 from, glm::vec2 to, float radius, Rgba colour) {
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

void Plan::player(glm::vec2 position, float degrees, float radius, Rgba colour) {
    const glm::vec2 facing{std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees))};
    stroke(position, position + 0.7F * facing, 0.07F, colour);
    dot(position, radius, colour);
}

void Plan::flag(glm::vec2 position, Team team) {
    dot(position, 0.48F, {255, 255, 255});
    dot(position, 0.33F, team == Team::red ? Rgba{255, 50, 40} : Rgba{40, 110, 255});
}

void Plan::heat(const Grid& grid, std::span<const glm::vec2> places) {
    // A kernel density estimate, with a quartic kernel that stays visible on the largest map.
    const int radius = std::max(2 * scale_, 16);
    std::vector<float> density(image_.pixels.size());
    for (const glm::vec2 place : places) {
        const Cell centre(place * static_cast<float>(scale_));
        const Cell low = glm::max(centre - radius, 0);
        const Cell high = glm::min(centre + radius, Cell(image_.height, image_.width));
        for (int row = low.x; row < high.x; ++row) {
            for (int column = low.y; column < high.y; ++column) {
                const Cell offset = Cell(row, column) - centre;
                const float inside =
                    1 - static_cast<float>(offset.x * offset.x + offset.y * offset.y) /
                            static_cast<float>(radius * radius);
                density[row * image_.width + column] += inside > 0 ? inside * inside : 0;
            }
        }
    }

    const float densest = std::max(std::ranges::max(density), 1.0F);
    for (int row = 0; row < image_.height; ++row) {
        for (int column = 0; column < image_.width; ++column) {
            if (grid.tile(Cell(row, column) / scale_).kind == TileKind::open) {
                const float share = density[row * image_.width + column] / densest;
                Rgba& pixel = image_.at(column, row);
                pixel = mixed(pixel, heat_colour(share),
                              static_cast<int>(std::min(90.0F, 500 * share)));
            }
        }
    }
}

} // namespace raywire::tool
