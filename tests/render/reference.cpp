#include "tests/render/reference.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace raywire::test {
namespace {

/// A vertical surface, a wall's face or a billboard, that a column's ray crosses.
struct Upright {
    float depth;
    float bottom;
    float top;
    float u;
    float shade;
    std::vector<Surface> storeys;
    bool see_through = false;
    bool sprite = false;
};

class Tracer {
public:
    Tracer(const Map& map, const MapArt& art, const Scene& scene)
        : map_(map), art_(art), scene_(scene), eye_(scene.camera.position) {}

    /// `sideways` is how far the ray goes to the right for each unit of depth.
    void aim(float sideways) {
        const Camera& camera = scene_.camera;
        const glm::vec2 right =
            glm::vec2(camera.direction.y, -camera.direction.x) * (camera.mirrored ? -1.0F : 1.0F);
        ray_ = camera.direction + right * sideways;
        uprights_.clear();
        for (Cell cell{-1, -1}; cell.x <= map_.grid.size().x; ++cell.x) {
            for (cell.y = -1; cell.y <= map_.grid.size().y; ++cell.y) {
                add_cell(cell);
            }
        }
        for (const Sprite& sprite : map_.sprites) {
            const float depth = glm::dot(sprite.position - eye_, camera.direction);
            const float u =
                glm::dot(eye_ + ray_ * depth - sprite.position, right) * sprite.u_div + 0.5F;
            const float middle = 0.5F + sprite.v_move / 1000;
            if (depth > 0.1F && u >= 0 && u < 1) {
                uprights_.push_back({depth,
                                     middle - 0.5F / sprite.v_div,
                                     middle + 0.5F / sprite.v_div,
                                     u,
                                     1,
                                     {sprite.texture},
                                     false,
                                     true});
            }
        }
        std::ranges::sort(uprights_, {}, &Upright::depth);
    }

    Traced look(float slope) const {
        auto [nearest, seen] = nearest_level(slope);
        for (const Upright& upright : uprights_) {
            const float z = scene_.camera.eye_height + slope * upright.depth;
            if (upright.depth > nearest || z < upright.bottom || z >= upright.top) {
                continue;
            }
            const glm::vec2 uv(upright.u, upright.sprite ? (z - upright.bottom) /
                                                               (upright.top - upright.bottom)
                                                         : z);
            const auto storey =
                std::min(static_cast<std::size_t>(uv.y), upright.storeys.size() - 1);
            seen.cut_out |= upright.see_through;
            if (const auto colour =
                    sample(upright.storeys[storey], uv, upright.sprite || upright.see_through)) {
                return {*colour * upright.shade, uv, seen.cut_out};
            }
        }
        return seen;
    }

private:
    std::optional<Colour> sample(const Surface& surface, glm::vec2 uv, bool has_holes) const {
        if (const auto* colour = std::get_if<Colour>(&surface)) {
            return *colour;
        }
        const auto id = static_cast<std::size_t>(std::get<TextureId>(surface));
        const Image& image =
            id < art_.textures.size() ? art_.textures[id].image : art_.door_frame->image;
        const glm::ivec2 size(image.width, image.height);
        const glm::ivec2 at = glm::min(glm::ivec2(glm::fract(uv) * glm::vec2(size)), size - 1);
        const Rgba texel = image.at(at.x, size.y - 1 - at.y);
        if (has_holes && texel.a == 0) {
            return std::nullopt;
        }
        return Colour(texel.r, texel.g, texel.b) / 255.0F;
    }

    Surface jamb() const { return static_cast<TextureId>(art_.textures.size()); }

    std::optional<int> passage_axis(Cell cell) const {
        const auto door = map_.grid.door_at(cell);
        return door ? std::optional(static_cast<int>(
                          map_.grid.doors()[static_cast<std::size_t>(*door)].passage))
                    : std::nullopt;
    }

    void add_cell(Cell cell) {
        const Tile& tile = map_.grid.tile(cell);
        if (tile.kind == TileKind::open) {
            return;
        }
        for (const int axis : {0, 1}) {
            add_side(cell, tile, axis);
        }
        if (const auto axis = passage_axis(cell)) {
            const auto opening = std::ranges::find(scene_.doors, cell, &DoorOpening::cell);
            const float fraction = opening == scene_.doors.end() ? 0 : opening->fraction;
            const auto [depth, across] = crossing(cell, *axis, 0.5F);
            if (depth > 0 && across >= fraction && across < 1) {
                uprights_.push_back({depth, 0, std::min(tile.height, 1.0F), across - fraction,
                                     *axis == 1 ? 0.75F : 1, tile.storeys});
            }
        }
    }

    /// The side of the cell that faces the ray along `axis`.
    void add_side(Cell cell, const Tile& tile, int axis) {
        const bool rising = ray_[axis] > 0;
        const auto [depth, across] = crossing(cell, axis, rising ? 0 : 1);
        if (depth <= 0 || across < 0 || across >= 1) {
            return;
        }
        Cell before = cell;
        before[axis] += rising ? -1 : 1;
        const Tile& front = map_.grid.tile(before);
        const float u = rising == (axis == 0) ? 1 - across : across;
        Upright side{depth,           0, tile.height, u, axis == 1 ? 0.75F : 1, tile.storeys,
                     tile.see_through};
        if (tile.kind == TileKind::door) {
            side.bottom = 1;
        } else if (tile.see_through && front.kind == TileKind::wall) {
            side.bottom = front.height >= tile.height ? tile.height : std::floor(front.height);
        } else if (!tile.see_through && passage_axis(before) == 1 - axis) {
            side.storeys.push_back(side.storeys.back());
            side.storeys.front() = jamb();
        } else if (!tile.see_through && front.lining && tile.height > 1) {
            side.storeys.push_back(side.storeys.back());
            side.storeys.front() = *front.lining;
        }
        uprights_.push_back(std::move(side));
    }

    /// The depth and the place across the cell at which the ray meets a plane `part` into it.
    std::pair<float, float> crossing(Cell cell, int axis, float part) const {
        const glm::vec2 origin = eye_ - glm::vec2(cell);
        const float depth = (part - origin[axis]) / ray_[axis];
        return {depth, origin[1 - axis] + ray_[1 - axis] * depth};
    }

    /// What lies flat at `height` in a cell with this tile.
    std::optional<Surface> level_in(const Tile& tile, float height) const {
        const bool solid = tile.kind == TileKind::wall && !tile.see_through;
        if (height == 1) {
            return tile.kind == TileKind::door && tile.height > 1 ? tile.ceiling.value_or(jamb())
                                                                  : tile.ceiling;
        }
        if (solid) {
            return tile.height == height ? std::optional(tile.storeys.front()) : std::nullopt;
        }
        return height == 0 ? std::optional(tile.floor) : std::nullopt;
    }

    std::pair<float, Traced> nearest_level(float slope) const {
        std::pair nearest{std::numeric_limits<float>::max(),
                          Traced{std::get<GradientSky>(map_.sky).zenith}};
        const auto try_height = [&](float height) {
            const float depth = (height - scene_.camera.eye_height) / slope;
            if (depth > 0 && depth < std::min(nearest.first, 1000.0F) &&
                (slope > 0) == (height == 1)) {
                const glm::vec2 point = eye_ + ray_ * depth;
                if (const auto surface = level_in(map_.grid.tile(glm::floor(point)), height)) {
                    nearest = {depth, {sample(*surface, point, false).value_or(Colour{}), point}};
                }
            }
        };
        try_height(0);
        try_height(1);
        for (const Tile& tile : map_.grid.tiles()) {
            if (tile.height < 1) {
                try_height(tile.height);
            }
        }
        return nearest;
    }

    const Map& map_;
    const MapArt& art_;
    const Scene& scene_;
    glm::vec2 eye_;
    glm::vec2 ray_{};
    std::vector<Upright> uprights_;
};

} // namespace

std::vector<Traced> trace(const Map& map, const MapArt& art, const Scene& scene, glm::ivec2 size) {
    // The camera plane's length is half the width of a 4:3 picture of this height.
    const float pixel = scene.camera.plane_length / (static_cast<float>(size.y) * 2 / 3);
    const auto from_middle = [pixel](int index, int count) {
        return static_cast<float>(2 * index + 1 - count) / 2 * pixel;
    };
    std::vector<Traced> picture(size.x * size.y);
    Tracer tracer(map, art, scene);
    for (int column = 0; column < size.x; ++column) {
        tracer.aim(from_middle(column, size.x));
        for (int row = 0; row < size.y; ++row) {
            picture[row * size.x + column] =
                tracer.look(scene.camera.pitch - from_middle(row, size.y));
        }
    }
    return picture;
}

} // namespace raywire::test
