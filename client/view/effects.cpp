#include "client/view/effects.hpp"

#include "client/view/frames.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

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
    case Event::Kind::death:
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

/// The particles that an event throws.
struct Debris {
    int count = 0;
    float speed = 0; ///< Cells a second.
    float size = 0;
    Colour tint{};
    bool glows = false;
};

Debris debris_of(Event::Kind kind) {
    constexpr Colour blood{0.85F, 0.08F, 0.06F};
    switch (kind) {
    case Event::Kind::impact:
        return {3, 1.3F, 0.035F, {1, 0.85F, 0.45F}, true};
    case Event::Kind::wound:
        return {5, 1.4F, 0.06F, blood};
    case Event::Kind::death:
        return {14, 1.6F, 0.09F, blood};
    case Event::Kind::explosion:
        return {18, 4, 0.09F, {1, 0.65F, 0.2F}, true};
    default:
        return {};
    }
}

} // namespace

Event::Kind visible_kind(const Event& event) {
    if (event.kind != Event::Kind::cry) {
        return event.kind;
    }
    const bool is_gunfire = event.cry == Cry::strike && !spec_of(event.enemy).attack.melee;
    return is_gunfire                ? Event::Kind::shot
           : event.cry == Cry::death ? Event::Kind::death
                                     : event.kind;
}

Effects::Effects() {
    effects_.reserve(max_effects);
}

void Effects::observe(const WorldView& view) {
    marks_.observe(view);
    // A replay's clock can also go back.
    std::erase_if(effects_, [&view](const Effect& effect) {
        return view.clock < effect.began || view.clock >= effect.began + lifetime_of(effect.cause);
    });
    for (Effect& effect : effects_) {
        effect.position += view.shift;
    }
    for (const Event& event : view.events) {
        const Event::Kind cause = visible_kind(event);
        const bool own_wound =
            event.own && (cause == Event::Kind::wound || cause == Event::Kind::death);
        if (lifetime_of(cause) > Seconds(0) && !event.only_heard && !own_wound &&
            effects_.size() < max_effects) {
            effects_.push_back({cause, event.position, view.clock, ++count_});
        }
    }
}

float Effects::hit_flash_at(glm::vec2 place, Seconds now) const {
    constexpr Seconds flash_time{0.1F};
    const bool is_hit = std::ranges::any_of(effects_, [&](const Effect& effect) {
        return effect.cause == Event::Kind::wound && now - effect.began < flash_time &&
               glm::distance(effect.position, place) < 0.5F;
    });
    return is_hit ? 0.6F * flashes : 0;
}

// Stateless particles: each one's place follows from the effect's seed and its age.
void Effects::add_debris(Scene& scene, const Effect& effect, Seconds now) {
    constexpr float gravity = 6;
    constexpr float nearest = 0.5F;
    const Debris debris = debris_of(effect.cause);
    const float age = (now - effect.began).count();
    const float left = 1 - (now - effect.began) / lifetime_of(effect.cause);
    Random random(effect.seed);
    for (int piece = 0; piece < debris.count; ++piece) {
        const glm::vec3 way{random.between(-1, 1), random.between(-1, 1), random.between(-0.2F, 1)};
        glm::vec3 centre = glm::vec3(effect.position, 0.5F) + way * debris.speed * age;
        centre.z = std::max(centre.z - gravity * age * age / 2, 0.02F);
        if (glm::distance(glm::vec2(centre), scene.camera.position) > nearest) {
            scene.sprites.push_back({.centre = centre,
                                     .size = glm::vec2(debris.size * (0.4F + left)),
                                     .frame = frame_of(Sheet::puff, 1),
                                     .tint = debris.tint,
                                     .full_bright = debris.glows});
        }
    }
}

void Effects::add_to(Scene& scene, const WorldView& view) const {
    const Seconds now = view.clock;
    marks_.add_to(scene, view);
    for (const Effect& effect : effects_) {
        add_debris(scene, effect, now);
        const float progress = (now - effect.began) / lifetime_of(effect.cause);
        if (effect.cause == Event::Kind::shot) {
            scene.lights.push_back({.position = {effect.position, 0.5F},
                                    .colour = {1, 0.8F, 0.45F},
                                    .radius = 4.5F,
                                    .intensity = 1.3F * flashes});
        } else if (effect.cause == Event::Kind::explosion) {
            const glm::vec3 centre = in_front(effect.position, scene.camera, 0.4F);
            // A fireball in the player's face must not turn the whole screen white.
            const float widest =
                glm::distance(glm::vec2(centre), scene.camera.position) * (0.4F + 0.5F * flashes);
            scene.sprites.push_back({.centre = centre,
                                     .size = glm::vec2(std::min(1.7F, widest)),
                                     .frame = frame_at(Sheet::explosion, progress),
                                     .full_bright = true});
            scene.lights.push_back({.position = centre,
                                    .colour = {1, 0.55F, 0.2F},
                                    .radius = 6,
                                    .intensity = 3.5F * flashes * (1 - progress)});
        } else if (effect.cause != Event::Kind::death) {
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
