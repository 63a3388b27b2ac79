#include "client/app/frame_pacer.hpp"

#include "tests/support/catch.hpp"

namespace raywire {
namespace {

using namespace std::chrono_literals;

/// The share of a minute that goes into drawing, where a frame takes `cost`.
double share_spent_drawing(Pace pace, Duration cost) {
    FramePacer pacer;
    Duration drawing{};
    for (Duration total{}, elapsed{}; total < 1min; total += elapsed) {
        const bool drawn = pacer.should_draw(elapsed, pace, false);
        elapsed = drawn ? cost : 33ms;
        drawing += drawn ? cost : 0ms;
    }
    return Seconds(drawing) / Seconds(1min);
}

TEST_CASE("a paused or unfocused game draws for a tenth of the time at most") {
    const Duration cost = GENERATE(1ms, 16ms, 80ms);
    CHECK(share_spent_drawing(Pace::full, cost) > 0.99);
    for (const Pace pace : {Pace::background, Pace::still}) {
        CHECK(share_spent_drawing(pace, cost) < 0.1);
        CHECK(share_spent_drawing(pace, cost) > 0);
    }
}

TEST_CASE("a paused game answers input at once") {
    FramePacer pacer;
    while (pacer.should_draw(1ms, Pace::still, false)) {
    }
    CHECK(pacer.should_draw(1ms, Pace::still, true));
}

} // namespace
} // namespace raywire
