#include "client/hud/wayfinding.hpp"

#include "client/hud/layout.hpp"
#include "client/hud/name_tags.hpp"
#include "client/render/projection.hpp"
#include "client/view/directions.hpp"

#include <glm/geometric.hpp>

#include <numbers>

namespace raywire::hud {
namespace {

constexpr float quarter_turn = std::numbers::pi_v<float> / 2;
constexpr glm::vec2 compass_size{300, 24};
/// Darker than the usual, since it lies over the sky.
constexpr Paint panel = faded(palette::night, 0.82F);

/// On the screen's plan: x to the right and y down.
glm::vec2 way_to(const MarkerView& marker, const Camera& camera) {
    return seen_from_above(marker.position - camera.position, camera.direction, camera.mirrored);
}

/// From -1 for straight left to 1 for straight right, and past those for what is behind.
float compass_place(glm::vec2 way) {
    return std::atan2(way.x, -way.y) / quarter_turn;
}

void draw_arrow(Canvas& canvas, glm::vec2 centre, glm::vec2 way, Paint paint) {
    const glm::vec2 ahead = way == glm::vec2(0) ? glm::vec2(0, -1) : glm::normalize(way);
    const glm::vec2 side(-ahead.y, ahead.x);
    for (const float wing : {-5.0F, 5.0F}) {
        canvas.triangle(centre + 8.0F * ahead, centre - 7.0F * ahead + wing * side,
                        centre - 3.0F * ahead, paint);
    }
}

void draw_pip(Canvas& canvas, glm::vec2 tip, float side, Paint paint) {
    const auto triangle = [&](glm::vec2 at, float size, Paint with) {
        canvas.triangle(at, at + glm::vec2(-0.6F * size, -size), at + glm::vec2(0.6F * size, -size),
                        with);
    };
    triangle(tip + glm::vec2(0, 2.5F), side + 4, faded(palette::black, 0.8F));
    triangle(tip, side, paint);
}

} // namespace

Phrase whereabouts(const WorldView& view) {
    const Cell cell = view.point_at(view.self.position).cell();
    return Phrase("{} {}  {} {}", std::abs(cell.x), cell.x < 0 ? 'N' : 'S', std::abs(cell.y),
                  cell.y < 0 ? 'W' : 'E');
}

void draw_compass(Canvas& canvas, const WorldView& view, const Camera& camera) {
    constexpr std::array points = {"S", "SE", "E", "NE", "N", "NW", "W", "SW"};
    constexpr float under_match_bar = 52;
    const Box box = Box::around(
        {canvas.size().x / 2, margin + (view.match.rules.has_combat() ? under_match_bar : 12)},
        compass_size);
    const auto x_of = [&box](float place) {
        return box.centre().x + place * (compass_size.x / 2 - 14);
    };
    canvas.fill(box, panel);
    canvas.fill(Box::around({box.centre().x, box.end().y}, {2, 8}), palette::text);
    for (std::size_t i = 0; i < points.size(); ++i) {
        const glm::vec2 direction = direction_of(static_cast<float>(i) * quarter_turn / 2);
        const float place =
            compass_place(seen_from_above(direction, camera.direction, camera.mirrored));
        const Paint paint = i == 4 ? palette::accent : i % 2 == 0 ? palette::text : palette::quiet;
        if (std::abs(place) < 1) {
            canvas.write({x_of(place), box.corner.y + 3}, points.at(i),
                         {Font::small, faded(paint, std::min(6 * (1 - std::abs(place)), 1.0F)),
                          Align::centre});
        }
    }
    for (const MarkerView& marker : view.markers) {
        const float place = std::clamp(compass_place(way_to(marker, camera)), -1.0F, 1.0F);
        draw_pip(canvas, {x_of(place), box.end().y + 8}, 9, paint_of(marker.tag));
    }
}

void draw_bearings(Canvas& canvas, const WorldView& view, const Camera& camera) {
    constexpr float line_height = 21;
    constexpr float padding = 5;
    const float width = minimap_box.size.x;
    glm::vec2 row{margin, minimap_box.end().y};
    canvas.fill({row, {width, line_height * static_cast<float>(2 + view.markers.size()) + padding}},
                panel);
    const auto write_centred = [&](std::string_view text, Paint paint) {
        canvas.write(row + glm::vec2(width / 2, padding), text,
                     {Font::small, paint, Align::centre, 0, width - 2 * padding});
        row.y += line_height;
    };
    write_centred(Phrase("Seed {}", view.map->map.endless.value_or(Endless{}).seed),
                  palette::quiet);
    write_centred(whereabouts(view), palette::text);

    for (const MarkerView& marker : view.markers) {
        const glm::vec2 way = way_to(marker, camera);
        const Paint paint = paint_of(marker.tag);
        draw_arrow(canvas, row + glm::vec2(13, padding + 9), way, paint);
        const float taken = canvas
                                .write(row + glm::vec2(width - padding, padding),
                                       Phrase("{:.0f}", glm::length(way)),
                                       {Font::small, palette::text, Align::right})
                                .x;
        canvas.write(row + glm::vec2(25, padding), marker.tag.name,
                     {Font::small, paint, Align::left, 0, width - 25 - taken - 2 * padding});
        row.y += line_height;
    }
}

void draw_friend_markers(Canvas& canvas, const WorldView& view, const Camera& camera) {
    for (const MarkerView& marker : view.markers) {
        const bool is_friend = !view.match.rules.has_combat() || view.is_friend(marker.tag);
        const auto head = project(camera, canvas.pixels(), {marker.position, 1});
        const bool has_tag = head && head->depth < farthest_name_tag &&
                             std::ranges::any_of(view.players, [&](const PlayerView& player) {
                                 return player.tag.id == marker.tag.id && player.in_line_of_sight;
                             });
        // A companion that is round the corner needs no pointing out.
        if (!is_friend || (marker.tag.bot && view.match.rules.is_coop()) || !head ||
            head->depth < 1 || has_tag) {
            continue;
        }
        // Well above the horizon, where the crosshair is.
        const glm::vec2 tip = head->pixel / canvas.scale() - glm::vec2(0, 22);
        draw_pip(canvas, tip, 11, paint_of(marker.tag));
        draw_name_tag(canvas, tip - glm::vec2(0, 12), marker.tag, 1);
    }
}

} // namespace raywire::hud
