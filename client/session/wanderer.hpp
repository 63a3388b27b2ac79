// A player who only keeps moving, for load runs and tests.
#pragma once

#include "client/session/world_view.hpp"
#include "common/world/random.hpp"

namespace raywire {

class Wanderer {
public:
    explicit Wanderer(std::uint64_t seed, bool fights = false) : random_(seed), fights_(fights) {}

    /// Walks in curves, and turns away from whatever stops it.
    Intent next(const WorldView& view, Seconds elapsed) {
        if ((until_change_ -= elapsed) <= Seconds{}) {
            until_change_ = Seconds{random_.between(0.5F, 2)};
            turn_rate_ = random_.between(-1.5F, 1.5F);
            run_ = random_.chance(0.3F);
            fire_ = fights_ && random_.chance(0.5F);
        }
        const float rate = view.self.speed < 1.5F ? std::copysign(6.0F, turn_rate_) : turn_rate_;
        return {.forward = 1, .turn = rate * elapsed.count(), .run = run_, .fire = fire_};
    }

private:
    Random random_;
    bool fights_;
    Seconds until_change_{};
    float turn_rate_ = 0;
    bool run_ = false;
    bool fire_ = false;
};

} // namespace raywire
