#include "client/view/effects.hpp"

#include "client/view/frames.hpp"

#include <glm/geometric.hpp>

namespace raywire {
namespace {

/// More at once would hide each other anyway.
constexpr std::size_t max_effects = 128;

/// Zero for an event that leaves nothing to see.
Seconds lifetime_of(Event::Kind kind) {
    switch (kind) {
    case Event::Kind::shot:
        return Seconds(0.08F);
    case Event::Kind::impact:
    case Event::Kind::wound:
        return Seconds(0.28F);
    case Event::Kind::explosion:
        return Seconds(0.6F);
    default:
        return Seconds(0);
    }
}

/// A little toward the camera, so that the wall or the body that was hit does not hide it.
glm::vec3 in_front(glm::vec2 position, const Camera& camera, float cells) {
    const glm::vec2 to_camera = camera.position - position;
    return {position + to_camera * cells / std::max(glm::length(to_camera), 2 * cells), 0.5F};
}

} // namespace

Effects::Effects() {
    effects_.reserve(max_effects);
}

void Effects::observe(const WorldView& view) {
    // A replay's clock can also go back.
    std::erase_if(effects_, [&view](const Effect& effect) {
        return view.clock < effect.began || view.clock >= effect.began + lifetime_of(effect.cause);
    });
    for (Effect& effect : effects_) {
        effect.position += view.shift;
    }
    for (const Event& event : view.events) {
        const bool own_wound = event.kind == Event::Kind::wound && event.own;
        const bool is_gunfire = event.kind == Event::Kind::cry && event.cry == Cry::strike &&
                                !spec_of(event.enemy).attack.melee;
        const Event::Kind cause = is_gunfire ? Event::Kind::shot : event.kind;
        if (lifetime_of(cause) > Seconds(0) && !event.only_heard && !own_wound &&
            effects_.size() < max_effects) {
            effects_.push_back({cause, event.position, view.clock});
        }
    }
}

void Effects::add_to(Scene& scene, Seconds now) const {
    for (const Effect& effect : effects_) {
        const float progress = (now - effect.began) / lifetime_of(effect.cause);
        if (effect.cause == Event::Kind::shot) {
            scene.lights.push_back({.position = {effect.position, 0.5F},
                                    .colour = {1, 0.8F, 0.45F},
                                    .radius = 4.5F,
                                    .intensity = 1.3F});
        } else if (effect.cause == Event::Kind::explosion) {
            const glm::vec3 centre = in_front(effect.position, scene.camera, 0.4F);
            scene.sprites.push_back({.centre = centre,
                                     .size = {1.4F, 1.4F},
                                     .frame = frame_at(Sheet::explosion, progress),
                                     .full_bright = true});
            scene.lights.push_back({.position = centre,
                                    .colour = {1, 0.55F, 0.2F},
                                    .radius = 6,
                                    .intensity = 2.5F * (1 - progress)});
        } else {
            const bool wound = effect.cause == Event::Kind::wound;
            glm::vec3 centre = in_front(effect.position, scene.camera, wound ? 0.2F : 0.12F);
            centre.z += 0.08F * progress;
            // At arm's length, a puff of the full size would hide the view.
            const float nearness =
                std::min(1.0F, glm::distance(effect.position, scene.camera.position) / 2);
            scene.sprites.push_back({.centre = centre,
                                     .size = glm::vec2(wound ? 0.45F : 0.3F) * nearness,
                                     .frame = frame_at(Sheet::puff, progress),
                                     .tint = wound ? Colour(1, 0.15F, 0.1F) : Colour(1)});
        }
    }
}

} // namespace raywire
