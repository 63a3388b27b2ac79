#include "client/view/marks.hpp"

#include "client/view/effects.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>

namespace raywire {
namespace {

constexpr Seconds fading_time{5};

float opening_at(glm::vec2 place, const WorldView& view) {
    const auto door = std::ranges::find(view.doors, Cell(glm::floor(place)), &DoorView::cell);
    return door != view.doors.end() ? door->opening : 0;
}

} // namespace

Marks::Mark Marks::bullet_hole(const Event& impact, const WorldView& view) {
    constexpr float radius = 0.034F;
    const glm::vec3 along(glm::abs(glm::vec2(impact.normal.y, impact.normal.x)), 0);
    const bool is_on_door =
        std::abs(glm::fract(std::abs(glm::dot(impact.mark, impact.normal))) - 0.5F) < 0.1F;
    const glm::vec3 slide = is_on_door ? along : glm::vec3(0);
    // Shots fly level, but a straight row of holes would look ruled.
    const glm::vec3 centre(impact.mark, 0.5F + random_.between(-0.03F, 0.03F));
    return {{.centre = centre - slide * opening_at(impact.mark, view),
             .opacity = 0.92F,
             .u = along * radius,
             .seed = random_.between(0, 1),
             .v = {0, 0, radius},
             .shape = Decal::Shape::bullet_hole},
            view.clock,
            slide};
}

Decal Marks::on_floor(glm::vec2 place, float radius, Decal::Shape shape) {
    return {.centre = {place, 0},
            .opacity = 0.85F,
            .u = {radius, 0, 0},
            .seed = random_.between(0, 1),
            .v = {0, radius, 0},
            .shape = shape};
}

void Marks::add(const Mark& mark) {
    // Decals multiply, so a heap of them would turn black, or white.
    std::erase_if(marks_, [&decal = mark.decal](const Mark& old) {
        return old.decal.shape == decal.shape &&
               glm::distance(old.decal.centre, decal.centre) < glm::length(decal.u);
    });
    if (marks_.size() == most) {
        marks_.erase(marks_.begin());
    }
    marks_.push_back(mark);
}

void Marks::observe(const WorldView& view) {
    // A replay's clock can also go back.
    std::erase_if(marks_, [&view](const Mark& mark) {
        return view.clock < mark.made || view.clock >= mark.made + lifetime;
    });
    for (Mark& mark : marks_) {
        mark.decal.centre += glm::vec3(view.shift, 0);
    }
    for (const Event& event : view.events) {
        if (event.only_heard) {
            continue;
        }
        if (event.kind == Event::Kind::impact) {
            add(bullet_hole(event, view));
        } else if (event.kind == Event::Kind::explosion) {
            add({on_floor(event.position, 1.1F, Decal::Shape::scorch), view.clock});
        } else if (visible_kind(event) == Event::Kind::death) {
            add({on_floor(event.position, 0.55F, Decal::Shape::splash), view.clock});
        }
    }
}

void Marks::add_to(Scene& scene, const WorldView& view) const {
    for (const Mark& mark : marks_) {
        Decal& decal = scene.marks.emplace_back(mark.decal);
        decal.centre += mark.slide * opening_at(decal.centre, view);
        decal.opacity *= std::min((mark.made + lifetime - view.clock) / fading_time, 1.0F);
    }
}

} // namespace raywire
