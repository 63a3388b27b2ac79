#include "client/hud/minimap.hpp"

#include "client/hud/flag_display.hpp"
#include "client/hud/layout.hpp"
#include "client/view/directions.hpp"
#include "client/view/item_looks.hpp"

namespace raywire::hud {
namespace {

constexpr Box map_box{{margin, margin}, {150, 150}};
/// From the player to an edge.
constexpr float cells_shown = 11;

Rgba ink_of(const Grid& grid, Cell cell) {
    constexpr Rgba ground{20, 23, 32, 205};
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

Image plan_of(const Grid& grid) {
    Image plan = Image::filled(grid.size().x + 2, grid.size().y + 2);
    for (int row = 0; row < plan.height; ++row) {
        for (int column = 0; column < plan.width; ++column) {
            plan.at(column, row) = ink_of(grid, {column - 1, row - 1});
        }
    }
    return plan;
}

void draw_mark(Canvas& canvas, const Camera& camera, glm::vec2 position, float side, Paint paint) {
    const glm::vec2 seen =
        seen_from_above(position - camera.position, camera.direction, camera.mirrored) /
        cells_shown;
    if (std::max(std::abs(seen.x), std::abs(seen.y)) < 0.95F) {
        const Box box = Box::around(map_box.centre() + seen * map_box.size / 2.0F, glm::vec2(side));
        canvas.fill(box.grown(1), palette::black);
        canvas.fill(box, paint);
    }
}

/// One that is off the map stays at its edge.
void draw_flag_mark(Canvas& canvas, const Icons& icons, const Camera& camera,
                    const FlagMarker& marker) {
    glm::vec2 seen =
        seen_from_above(marker.position - camera.position, camera.direction, camera.mirrored) /
        cells_shown;
    seen /= std::max({std::abs(seen.x) / 0.88F, std::abs(seen.y) / 0.88F, 1.0F});
    const Box box = Box::around(map_box.centre() + seen * map_box.size / 2.0F, glm::vec2(16));
    canvas.fill(box, palette::night);
    icons.draw(canvas, marker.icon, box.centre(), 15, paint_of(marker.team));
}

} // namespace

bool shows_on_minimap(const PlayerView& player, const SelfView& self) {
    const bool team_mate = player.tag.team != Team::none && player.tag.team == self.tag.team;
    return !player.dead_for && (player.in_line_of_sight || team_mate);
}

Minimap::Minimap(const Grid& grid) : plan_(plan_of(grid), Picture::Filter::nearest) {}

void Minimap::draw(Canvas& canvas, const Icons& icons, const WorldView& view,
                   const Camera& camera) const {
    const glm::vec2 here = camera.position + 1.0F;
    const glm::vec2 ahead = camera.direction * cells_shown;
    const glm::vec2 right = screen_right(ahead, camera.mirrored);
    canvas.image(
        plan_,
        {here + ahead - right, here + ahead + right, here - ahead + right, here - ahead - right},
        map_box);
    canvas.outline(map_box, faded(palette::night, 0.9F));

    for (const Pickup& pickup : view.pickups) {
        draw_mark(canvas, camera, pickup.position, 4, {looks_of(pickup.kind).on_minimap, 1});
    }
    for (const PlayerView& player : view.players) {
        if (shows_on_minimap(player, view.self)) {
            draw_mark(canvas, camera, player.position, 7, {colour_of(player.tag), 1});
        }
    }
    for (const FlagView& flag : view.flags) {
        if (const auto marker = marker_for(flag, view)) {
            draw_flag_mark(canvas, icons, camera, *marker);
        }
    }

    const glm::vec2 centre = map_box.centre();
    canvas.triangle(centre + glm::vec2(0, -7), centre + glm::vec2(5, 5), centre + glm::vec2(-5, 5),
                    palette::white);
}

} // namespace raywire::hud
