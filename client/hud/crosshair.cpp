#include "client/hud/crosshair.hpp"

#include "client/hud/layout.hpp"
#include "client/view/directions.hpp"
#include "client/view/item_looks.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <span>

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

/// Four diagonal strokes, which end `reach` from the centre on each axis.
void draw_hit_marker(Canvas& canvas, float reach, Paint paint) {
    const glm::vec2 centre = canvas.size() / 2.0F;
    for (const glm::vec2 arm : arms) {
        const glm::vec2 diagonal = arm + quarter_turned(arm);
        canvas.line(centre + diagonal * 8.0F, centre + diagonal * (reach + 1), 6,
                    faded(palette::black, paint.a));
        canvas.line(centre + diagonal * 9.0F, centre + diagonal * reach, 3, paint);
    }
}

} // namespace

// A bright core in a thick black rim: whatever is behind, it contrasts with one of the two.
void draw_reticle(Canvas& canvas, glm::vec2 centre, float gap, const CrosshairStyle& style) {
    using Shape = CrosshairStyle::Shape;
    constexpr std::array<Paint, CrosshairStyle::ink_names.size()> inks = {{{0.25F, 1, 0.3F, 1},
                                                                           palette::white,
                                                                           {1, 0.95F, 0.1F, 1},
                                                                           {0.1F, 1, 1, 1},
                                                                           {1, 0.3F, 1, 1}}};
    const auto whole_pixels = [&canvas](float units) {
        return std::max(1.0F, std::round(units * canvas.scale())) / canvas.scale();
    };
    // An even number of pixels, which can lie evenly about the centre.
    const float width = 2 * whole_pixels(1.6F * style.size);
    const Paint ink = inks.at(static_cast<std::size_t>(style.ink));
    for (const auto& [rim, paint] : {std::pair(whole_pixels(2), palette::black), {0.0F, ink}}) {
        if (style.shape != Shape::none) {
            const float side = style.shape == Shape::dot ? 2 * width : width;
            canvas.fill(Box::around(centre, glm::vec2(side)).grown(rim), paint);
        }
        if (style.shape == Shape::ring) {
            canvas.ring(centre, (gap + 3) * style.size, 0.8F * width + 2 * rim, paint);
        }
        for (const glm::vec2 arm : std::span(arms).first(style.shape == Shape::cross ? 4 : 0)) {
            const glm::vec2 size =
                glm::mix(glm::vec2(width), glm::vec2(9 * style.size), glm::abs(arm));
            canvas.fill(Box::around(centre + arm * (gap + 3) * style.size, size).grown(rim), paint);
        }
    }
}

void draw_crosshair(Canvas& canvas, const WorldView& view, const Feedback& feedback,
                    const CrosshairStyle& style) {
    const glm::vec2 centre = canvas.size() / 2.0F;
    const float kick = opacity_at(view.self.since_shot, Seconds(0.2F), Seconds(0.2F));
    draw_reticle(canvas, centre, looks_of(view.self.arsenal.held).crosshair_gap + 5 * kick, style);

    const float hit = opacity_at(view.clock - feedback.hit_at, Seconds(0.3F), Seconds(0.2F));
    const float kill =
        !view.kills.empty() && view.kills.back().by_self
            ? opacity_at(view.clock - view.kills.back().at, Seconds(0.6F), Seconds(0.4F))
            : 0;
    if (kill > 0) {
        draw_hit_marker(canvas, 26, faded(palette::danger, kill));
    } else if (hit > 0) {
        draw_hit_marker(canvas, 17, faded(palette::white, hit));
    }
}

void draw_hurts(Canvas& canvas, const Camera& camera, const Feedback& feedback, Seconds now,
                float flashes) {
    const Feedback::Hurt& latest = feedback.hurts.front();
    const float fresh = flashes * opacity_at(now - latest.at, Seconds(0.4F), Seconds(0.4F));
    if (fresh > 0) {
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
