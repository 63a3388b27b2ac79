#include "client/audio/audio.hpp"
#include "tests/support/catch.hpp"

#include "client/view/item_looks.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace raywire {
namespace {

/// The root mean square of each channel over the next three seconds, in which any sound ends.
StereoSample loudness(Audio& audio) {
    std::vector<StereoSample> samples(std::size_t{3} * sample_rate);
    audio.mix(samples);
    StereoSample sum;
    for (const StereoSample& sample : samples) {
        sum.left += sample.left * sample.left;
        sum.right += sample.right * sample.right;
    }
    const auto count = static_cast<float>(samples.size());
    return {std::sqrt(sum.left / count), std::sqrt(sum.right / count)};
}

// This sound's pitch never strays, so two playings can be compared.
constexpr Sound steady = Sound::pickup_health;
constexpr float silence = 1e-6F;

StereoSample heard_from(Audio& audio, glm::vec2 position) {
    audio.play_at(steady, position);
    return loudness(audio);
}

TEST_CASE("a sound is louder in the ear that is nearer, also on a mirrored map") {
    const glm::vec2 forward = GENERATE(glm::vec2{-1, 0}, glm::vec2{0.6F, 0.8F});
    const glm::vec2 right = glm::vec2{forward.y, -forward.x} * GENERATE(1.0F, -1.0F);
    const glm::vec2 ears{20, 30};
    Audio audio(all_sound_designs(), AudioSink::memory);
    audio.set_listener({.position = ears, .right = right * 0.66F, .forward = forward});

    const StereoSample from_left = heard_from(audio, ears - 3.0F * right);
    CHECK(from_left.left > 3 * from_left.right);
    const StereoSample from_right = heard_from(audio, ears + 3.0F * right);
    CHECK(from_right.right > 3 * from_right.left);
    const StereoSample from_ahead = heard_from(audio, ears + 3.0F * forward);
    CHECK(from_ahead.left == Approx(from_ahead.right).epsilon(0.02));
}

TEST_CASE("a sound twice as far away is half as loud, and one out of range is not heard") {
    Audio audio(all_sound_designs(), AudioSink::memory);
    const float near = heard_from(audio, {-4, 0}).left;
    CHECK(near > 0.001F);
    CHECK(heard_from(audio, {-8, 0}).left == Approx(near / 2).epsilon(0.02));
    CHECK(heard_from(audio, {-design_of(steady).range - 1, 0}).left < silence);
    CHECK(heard_from(audio, {std::numeric_limits<float>::quiet_NaN(), 0}).left < silence);
}

TEST_CASE("a sound on the listener is in both ears wherever the listener goes") {
    Audio audio(all_sound_designs(), AudioSink::memory);
    audio.play(steady);
    const StereoSample at_origin = loudness(audio);
    audio.play(steady);
    audio.set_listener({.position = {500, 900}});
    const StereoSample far_off = loudness(audio);
    CHECK(at_origin.left > 0.01F);
    CHECK(far_off.left == Approx(at_origin.left).epsilon(0.02));
    CHECK(far_off.right == Approx(at_origin.left).epsilon(0.02));
}

TEST_CASE("a sound stays where it is when the map's origin moves") {
    Audio audio(all_sound_designs(), AudioSink::memory);
    const StereoSample unmoved = heard_from(audio, {0, 2});
    audio.play_at(steady, {0, 2});
    audio.shift({32, 0});
    audio.set_listener({.position = {32, 0}});
    CHECK(loudness(audio).right == Approx(unmoved.right).epsilon(0.02));
}

TEST_CASE("the volume turns sounds down to nothing") {
    Audio audio(all_sound_designs(), AudioSink::memory);
    const float full = heard_from(audio, {}).left;
    audio.set_volume(0.5F);
    CHECK(heard_from(audio, {}).left == Approx(full / 4).epsilon(0.02));
    audio.set_volume(0);
    CHECK(heard_from(audio, {}).left < silence);
}

TEST_CASE("a crowd's steps do not cut off an explosion") {
    Audio audio(all_sound_designs(), AudioSink::memory);
    audio.play_at(Sound::explosion, {0, 3});
    for (int i = 0; i < 1000; ++i) {
        audio.play_at(Sound::step, {0, -13});
    }
    const StereoSample heard = loudness(audio);
    CHECK(heard.right > 3 * heard.left);
}

TEST_CASE("every sound is heard, and starts and ends without a click") {
    Audio audio(all_sound_designs(), AudioSink::memory);
    for (std::size_t index = 0; index < all_sound_designs().size(); ++index) {
        CAPTURE(index);
        const auto sound = static_cast<Sound>(index);
        audio.play(sound);
        CHECK(loudness(audio).left > 0.001F);

        const auto samples = synthesise(all_sound_designs()[index].patch);
        CHECK(std::abs(samples.front()) < 100);
        CHECK(std::abs(samples.back()) < 100);
    }
}

TEST_CASE("a tone has the pitch, the length and the peak that its patch asks for") {
    const auto samples =
        synthesise({.layers = {{Timbre::tone, 0, 0.5F, 1, 440, 440}}, .peak = 0.5F});
    REQUIRE(samples.size() == sample_rate / 2);
    int cycles = 0;
    for (std::size_t i = 1; i < sample_rate / 4; ++i) {
        cycles += samples[i - 1] > 0 && samples[i] <= 0 ? 1 : 0;
    }
    CHECK(cycles == 110);
    CHECK(std::ranges::max(samples) == Approx(16384).epsilon(0.02));
}

TEST_CASE("a wall takes some of a sound's loudness, and most of its treble") {
    Audio audio(all_sound_designs(), AudioSink::memory);
    const auto heard = [&audio](bool muffled) {
        audio.play_at(shot_sound(sidearm), {-4, 0}, muffled);
        std::vector<StereoSample> samples(std::size_t{3} * sample_rate);
        audio.mix(samples);
        // The differences between samples are a high-pass filter.
        float all = 0;
        float treble = 0;
        for (std::size_t i = 1; i < samples.size(); ++i) {
            const float step = samples[i].left - samples[i - 1].left;
            all += samples[i].left * samples[i].left;
            treble += step * step;
        }
        return std::pair(all, treble / all);
    };
    const auto [open_power, open_treble] = heard(false);
    const auto [muffled_power, muffled_treble] = heard(true);
    CHECK(muffled_power < 0.4F * open_power);
    CHECK(muffled_power > 0.02F * open_power);
    CHECK(muffled_treble < 0.3F * open_treble);
    CHECK(heard(false).first > 0.5F * open_power);
}

} // namespace
} // namespace raywire
