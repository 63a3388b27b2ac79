#include "client/hud/minimap.hpp"

#include "client/hud/flag_display.hpp"
#include "client/hud/layout.hpp"
#include "client/view/directions.hpp"
#include "client/view/item_looks.hpp"

namespace raywire::hud {
namespace {

/// From the player to an edge.
float cells_shown(const WorldView& view) {
    return view.chunks ? 30 : 11;
}

/// Where `position` is on the minimap, whose edges are at -1 and 1.
glm::vec2 on_minimap(glm::vec2 position, const WorldView& view, const Camera& camera) {
    return seen_from_above(position - camera.position, camera.direction, camera.mirrored) /
           cells_shown(view);
}

glm::vec2 kept_inside(glm::vec2 seen) {
    return seen / std::max({std::abs(seen.x) / 0.88F, std::abs(seen.y) / 0.88F, 1.0F});
}

Box box_at(glm::vec2 seen, float side) {
    return Box::around(minimap_box.centre() + seen * minimap_box.size / 2.0F, glm::vec2(side));
}

/// Water and lawns, which help to find the way.
std::optional<Rgba> tint_of(const Tile& tile, const Map& map) {
    const bool is_flat = tile.kind == TileKind::open || tile.height < 0.1F;
    const auto* texture =
        std::get_if<TextureId>(tile.kind == TileKind::open ? &tile.floor : &tile.storeys.front());
    if (!is_flat || texture == nullptr) {
        return std::nullopt;
    }
    const std::string& name = map.textures.at(static_cast<std::size_t>(*texture)).image.name;
    if (name == "water") {
        return Rgba{40, 78, 128, 215};
    }
    return name == "grass" && tile.kind == TileKind::open ? std::optional(Rgba{28, 58, 36, 205})
                                                          : std::nullopt;
}

constexpr Rgba ground{20, 23, 32, 205};
/// Where there is also the unseen, the ground is lighter.
constexpr Rgba trodden{62, 68, 86, 225};
constexpr Rgba unseen{8, 9, 13, 205};

Rgba ink_of(const Grid& grid, Cell cell) {
    constexpr Rgba wall{150, 158, 178, 235};
    constexpr Rgba door{255, 178, 46, 235};
    constexpr Rgba rock{58, 63, 78, 215};
    const TileKind kind = grid.tile(cell).kind;
    if (kind != TileKind::wall) {
        return kind == TileKind::door ? door : ground;
    }
    // Only the face of a mass of wall is drawn brightly.
    for (int i = 0; i < 9 && grid.contains(cell); ++i) {
        if (grid.tile(cell + Cell(i / 3 - 1, i % 3 - 1)).kind != TileKind::wall) {
            return wall;
        }
    }
    return rock;
}

bool is_inside(glm::vec2 seen) {
    return std::max(std::abs(seen.x), std::abs(seen.y)) < 0.95F;
}

void draw_mark(Canvas& canvas, glm::vec2 seen, float side, Paint paint) {
    if (is_inside(seen)) {
        canvas.fill(box_at(seen, side + 2), palette::black);
        canvas.fill(box_at(seen, side), paint);
    }
}

void draw_player(Canvas& canvas, glm::vec2 seen, const PlayerTag& player) {
    if (player.team == Team::none) {
        draw_mark(canvas, seen, 7, {colour_of(player), 1});
    } else if (is_inside(seen)) {
        draw_emblem(canvas, box_at(seen, 0).corner, player.team);
    }
}

} // namespace

bool shows_on_minimap(const PlayerView& player, const WorldView& view) {
    return !player.dead_for && (player.in_line_of_sight || view.is_friend(player.tag));
}

Image minimap_plan(const Map& map) {
    const Grid& grid = map.grid;
    std::vector<std::optional<Rgba>> tints;
    for (const Tile& tile : grid.tiles()) {
        tints.push_back(tint_of(tile, map));
    }
    Image plan = Image::filled(grid.size().x + 2, grid.size().y + 2);
    for (int row = 0; row < plan.height; ++row) {
        for (int column = 0; column < plan.width; ++column) {
            const Cell cell{column - 1, row - 1};
            const auto& tint = tints[static_cast<std::size_t>(grid.tile_id(cell))];
            plan.at(column, row) = tint ? *tint : ink_of(grid, cell);
        }
    }
    return plan;
}

Minimap Minimap::unexplored(const Map& map) {
    Minimap minimap(Image::filled(map.grid.size().x + 2, map.grid.size().y + 2, unseen));
    minimap.exploration_.emplace(map);
    for (const Door& door : map.grid.doors()) {
        if (map.grid.tile(door.cell).lock != Lock::none) {
            minimap.locked_doors_.push_back(door.cell);
        }
    }
    return minimap;
}

void Minimap::explore(const WorldView& view) {
    if (!exploration_) {
        return;
    }
    for (const Pickup& pickup : view.pickups) {
        if (const Lock key = spec_of(pickup.kind).key;
            key != Lock::none && shows(pickup.position)) {
            keys_seen_.at(static_cast<std::size_t>(key)) = Cell(pickup.position);
        }
    }
    const Map& map = view.map->map;
    for (const Cell cell : exploration_->look(view)) {
        const Tile& tile = map.grid.tile(cell);
        const bool is_open = tile.kind == TileKind::open || exploration_->has_seen_open(cell);
        plan_.set_texel(cell + 1,
                        tint_of(tile, map).value_or(is_open ? trodden : ink_of(map.grid, cell)));
    }
}

/// What has been seen stays at the edge, to show the way back: a key until it is taken, and then
/// its doors; and the exits.
void Minimap::draw_landmarks(Canvas& canvas, const Icons& icons, const WorldView& view,
                             const Camera& camera) const {
    const Map& map = view.map->map;
    const auto mark = [&](Cell cell, Icon icon, Paint paint) {
        if (shows(cell)) {
            const Box box =
                box_at(kept_inside(on_minimap(glm::vec2(cell) + 0.5F, view, camera)), 16);
            canvas.fill(box, palette::night);
            icons.draw(canvas, icon, box.centre(), 15, paint);
        }
    };
    for (const Cell door : locked_doors_) {
        if (const Lock lock = map.grid.tile(door).lock; view.quest.keys.opens(lock)) {
            mark(door, icon_of(lock), paint_of(lock));
        }
    }
    for (const Lock key : both_locks) {
        if (const auto cell = keys_seen_.at(static_cast<std::size_t>(key));
            cell && !view.quest.keys.opens(key)) {
            mark(*cell, icon_of(key), paint_of(key));
        }
    }
    for (const Exit& exit : map.exits) {
        mark(exit.cell, Icon::exit, palette::good);
    }
}

void Minimap::draw(Canvas& canvas, const Icons& icons, const WorldView& view,
                   const Camera& camera) const {
    const glm::vec2 here = camera.position + glm::vec2(wrapped(view.origin - origin_) + 1);
    const glm::vec2 ahead = camera.direction * cells_shown(view);
    const glm::vec2 right = screen_right(ahead, camera.mirrored);
    canvas.image(
        plan_,
        {here + ahead - right, here + ahead + right, here - ahead + right, here - ahead - right},
        minimap_box);
    canvas.outline(minimap_box, faded(palette::night, 0.9F));

    for (const Pickup& pickup : view.pickups) {
        if (shows(pickup.position)) {
            draw_mark(canvas, on_minimap(pickup.position, view, camera), 4,
                      {looks_of(pickup.kind).on_minimap, 1});
        }
    }
    if (exploration_) {
        draw_landmarks(canvas, icons, view, camera);
    }
    for (const PlayerView& player : view.players) {
        if (shows_on_minimap(player, view)) {
            draw_player(canvas, on_minimap(player.position, view, camera), player.tag);
        }
    }
    // What is marked stays at the edge when it is off the map.
    for (const MarkerView& marker : view.markers) {
        draw_player(canvas, kept_inside(on_minimap(marker.position, view, camera)), marker.tag);
    }
    for (const FlagView& flag : view.flags) {
        if (const auto marker = marker_for(flag, view)) {
            const Box box = box_at(kept_inside(on_minimap(marker->position, view, camera)), 16);
            canvas.fill(box, palette::night);
            icons.draw(canvas, marker->icon, box.centre(), 15, paint_of(marker->team));
            draw_emblem(canvas, box.end(), marker->team);
        }
    }

    const glm::vec2 centre = minimap_box.centre();
    canvas.triangle(centre + glm::vec2(0, -7), centre + glm::vec2(5, 5), centre + glm::vec2(-5, 5),
                    palette::white);
}

} // namespace raywire::hud
