#include "client/hud/crosshair.hpp"

#include "client/hud/layout.hpp"
#include "client/view/directions.hpp"
#include "client/view/item_looks.hpp"

#include <glm/geometric.hpp>

namespace raywire::hud {
namespace {

constexpr std::array<glm::vec2, 4> arms = {{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

glm::vec2 quarter_turned(glm::vec2 v) {
    return {-v.y, v.x};
}

void draw_red_edges(Canvas& canvas, float strength) {
    const glm::vec2 size = canvas.size();
    const float depth = 0.13F * size.y;
    const Paint red{0.85F, 0.02F, 0.02F, strength};
    const Paint clear = faded(red, 0);
    canvas.shade({{0, 0}, {depth, size.y}}, {red, clear, clear, red});
    canvas.shade({{size.x - depth, 0}, {depth, size.y}}, {clear, red, red, clear});
    canvas.shade({{0, 0}, {size.x, depth}}, {red, red, clear, clear});
    canvas.shade({{0, size.y - depth}, {size.x, depth}}, {clear, clear, red, red});
}

/// A piece of a ring round the crosshair, with a tip that points along `out`.
void draw_pointer(Canvas& canvas, glm::vec2 out, Paint paint) {
    constexpr float radius = 110;
    constexpr float segment = 0.12F;
    const auto on_ring = [&](int segments, float distance) {
        const float angle = segment * static_cast<float>(segments);
        return canvas.size() / 2.0F +
               distance * (std::cos(angle) * out + std::sin(angle) * quarter_turned(out));
    };
    for (int i = -3; i < 3; ++i) {
        canvas.line(on_ring(i, radius), on_ring(i + 1, radius), 7, paint);
    }
    canvas.triangle(on_ring(-1, radius), on_ring(0, radius + 26), on_ring(1, radius), paint);
}

} // namespace

void draw_crosshair(Canvas& canvas, const WorldView& view, const Feedback& feedback) {
    const glm::vec2 centre = canvas.size() / 2.0F;
    const float kick = opacity_at(view.self.since_shot, Seconds(0.2F), Seconds(0.2F));
    const float gap = looks_of(view.self.arsenal.held).crosshair_gap + 5 * kick;
    // An even number of pixels, which can lie evenly about the centre.
    const float width = 2 * std::max(1.0F, std::round(1.2F * canvas.scale())) / canvas.scale();
    for (const glm::vec2 arm : arms) {
        const Box box =
            Box::around(centre + arm * gap, arm.x != 0 ? glm::vec2(8, width) : glm::vec2(width, 8));
        canvas.outline(box, faded(palette::black, 0.65F));
        canvas.fill(box, palette::white);
    }

    const float hit = opacity_at(view.clock - feedback.hit_at, Seconds(0.3F), Seconds(0.2F));
    if (hit > 0) {
        for (const glm::vec2 arm : arms) {
            const glm::vec2 diagonal = arm + quarter_turned(arm);
            canvas.line(centre + diagonal * 9.0F, centre + diagonal * 17.0F, 3,
                        faded(palette::danger, hit));
        }
    }
}

void draw_hurts(Canvas& canvas, const Camera& camera, const Feedback& feedback, Seconds now) {
    const Feedback::Hurt& latest = feedback.hurts.front();
    if (const float fresh = opacity_at(now - latest.at, Seconds(0.4F), Seconds(0.4F)); fresh > 0) {
        draw_red_edges(canvas,
                       fresh * std::min(0.8F, 0.35F + static_cast<float>(latest.amount) / 120));
    }
    for (const Feedback::Hurt& hurt : feedback.hurts) {
        const float opacity = opacity_at(now - hurt.at, Seconds(1.2F), Seconds(0.6F));
        const glm::vec2 seen =
            seen_from_above(hurt.source - camera.position, camera.direction, camera.mirrored);
        if (opacity > 0 && glm::length(seen) > 0.05F) {
            draw_pointer(canvas, glm::normalize(seen), faded(palette::danger, opacity));
        }
    }
}

} // namespace raywire::hud
