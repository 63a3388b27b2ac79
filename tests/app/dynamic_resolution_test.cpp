#include "client/app/dynamic_resolution.hpp"
#include "tests/support/catch.hpp"

#include <set>

namespace raywire {
namespace {

/// A machine whose frame takes a fixed time, and a time that goes with its pixels.
struct Machine {
    Seconds fixed;
    Seconds for_all_pixels;
    DynamicResolution resolution{};

    Seconds frame_time() const {
        return fixed + for_all_pixels * resolution.factor() * resolution.factor();
    }
    /// Returns the factors that it went through.
    std::set<float> run(int frames, float frame_rate) {
        std::set<float> factors;
        for (int frame = 0; frame < frames; ++frame) {
            resolution.observe(frame_time(), frame_rate);
            factors.insert(resolution.factor());
        }
        return factors;
    }
};

TEST_CASE("the render scale settles where the frame rate holds, and comes back when it can") {
    Machine machine{Seconds(0.003F), Seconds(GENERATE(0.016F, 0.03F, 0.09F))};
    machine.run(120, 60);
    CHECK(machine.run(600, 60).size() == 1);
    CHECK(machine.frame_time() < Seconds(1.0F / 60));
    CHECK(machine.frame_time() > Seconds(0.65F / 60));

    machine.for_all_pixels = Seconds(0.008F);
    machine.run(120, 60);
    CHECK(machine.resolution.factor() == 1);
}

TEST_CASE("the render scale is left alone with no rate to hold, and for a single stall") {
    Machine machine{Seconds(0), Seconds(0.1F)};
    CHECK(machine.run(100, 0) == std::set{1.0F});
    machine.run(1, 60);
    machine.for_all_pixels = Seconds(0.01F);
    CHECK(machine.run(100, 60) == std::set{1.0F});
}

TEST_CASE("where fewer pixels are no faster, the sharp picture comes back") {
    Machine machine{Seconds(0.05F), Seconds(0)};
    CHECK(machine.run(120, 60).contains(0.3F));
    CHECK(machine.run(600, 60) == std::set{1.0F});
}

} // namespace
} // namespace raywire
