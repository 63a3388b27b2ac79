#include "client/view/camera_shake.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace raywire {
namespace {

constexpr Seconds time_to_settle{0.6F};
constexpr float greatest_pitch = 0.05F;
constexpr float blast_felt_within = 9;

float trauma_of(const Event& event, const WorldView& view) {
    switch (event.kind) {
    case Event::Kind::shot:
        // The slower a weapon, the harder it kicks.
        return event.own
                   ? std::min(0.1F + 0.4F * Seconds(Ticks(spec_of(event.weapon).cooldown)).count(),
                              0.45F)
                   : 0;
    case Event::Kind::hurt:
        return 0.35F + static_cast<float>(event.amount) / 120;
    case Event::Kind::death:
        return event.own ? 1 : 0;
    case Event::Kind::explosion:
        return 1 - std::min(glm::distance(event.position, view.self.position) / blast_felt_within,
                            1.0F);
    default:
        return 0;
    }
}

} // namespace

void CameraShake::observe(const WorldView& view) {
    trauma_ = std::max(trauma_ - std::chrono::abs(view.clock - clock_) / time_to_settle, 0.0F);
    clock_ = view.clock;
    for (const Event& event : view.events) {
        trauma_ = std::min(trauma_ + trauma_of(event, view), 1.0F);
    }
}

Camera CameraShake::shaken(Camera camera, float strength) const {
    const float time = clock_.count();
    const float wobble = 0.65F * std::sin(71 * time) + 0.35F * std::sin(113 * time + 1);
    camera.pitch += greatest_pitch * strength * trauma_ * trauma_ * wobble;
    return camera;
}

} // namespace raywire
