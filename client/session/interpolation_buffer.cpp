#include "client/session/interpolation_buffer.hpp"

#include "common/rules/items.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace raywire {
namespace {

Motion standing_at(const Sample& sample) {
    return {sample.position, sample.heading.radians(), 0, sample.state};
}

constexpr Fixed top_step = [] {
    Fixed fastest = 0;
    for (const Weapon weapon : all_weapons) {
        fastest = std::max(fastest, spec_of(weapon).projectile_step);
    }
    return fastest;
}();

/// Nothing moves faster than the fastest projectile, so anything that seems to has respawned.
bool is_jump(const Sample& from, const Sample& to) {
    const std::int64_t ticks = (to.tick - from.tick).count();
    return ticks > 2 * ticks_per_second ||
           !within(from.position, to.position, static_cast<Fixed>(ticks + 2) * top_step);
}

Motion between(const Sample& from, const Sample& to, FineTicks moment) {
    const auto share = static_cast<float>((moment - from.tick) / (to.tick - from.tick));
    const glm::vec2 step = (to.position - from.position).in_cells();
    const float turn =
        static_cast<float>(from.heading.turn_to(to.heading)) / Angle::steps_per_radian;
    return {from.position + Point::from_cells(share * step),
            from.heading.radians() + std::min(share, 1.0F) * turn,
            glm::length(step) / Seconds(to.tick - from.tick).count(),
            share < 1 ? from.state : to.state};
}

} // namespace

void InterpolationBuffer::add(const Sample& sample) {
    if (count_ == samples_.size()) {
        std::shift_left(samples_.begin(), samples_.end(), 1);
        --count_;
    }
    samples_[count_++] = sample;
}

Motion InterpolationBuffer::at(FineTicks moment, Ticks extrapolation) const {
    if (moment <= oldest().tick || count_ == 1) {
        return standing_at(oldest());
    }
    std::size_t next = 1;
    while (next + 1 < count_ && samples_[next].tick < moment) {
        ++next;
    }
    const Sample& from = samples_[next - 1];
    const Sample& to = samples_[next];
    if (is_jump(from, to)) {
        return standing_at(moment < to.tick ? from : to);
    }
    Motion motion = between(from, to, std::min<FineTicks>(moment, to.tick + extrapolation));
    motion.speed = moment > to.tick + extrapolation ? 0 : motion.speed;
    return motion;
}

} // namespace raywire
