#include "client/audio/voices.hpp"
#include "tests/audio/measurements.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include <string>

namespace raywire::test {
namespace {

std::vector<float> samples_of(const Patch& patch) {
    const auto samples = synthesise(patch);
    return {samples.begin(), samples.end()};
}

/// A coarse spectrogram of the first second, as a unit vector: 20 moments by 12 half octaves.
std::vector<double> fingerprint_of(const Patch& patch) {
    constexpr std::size_t moment = sample_rate / 20;
    std::vector<float> samples = samples_of(patch);
    samples.resize(sample_rate);
    std::vector<double> print;
    for (std::size_t at = 0; at < samples.size(); at += moment) {
        for (int band = 0; band < 12; ++band) {
            // Four cycles make a band about half an octave wide.
            const double hertz = 90 * std::exp2(band / 2.0);
            const auto window = static_cast<std::size_t>(4 * sample_rate / hertz);
            double sum = 0;
            for (std::size_t from = 0; from + window <= moment; from += window) {
                sum += amplitude_at(std::span(samples).subspan(at + from, window), hertz);
            }
            print.push_back(sum * static_cast<double>(window) * std::sqrt(hertz));
        }
    }
    const double norm =
        std::sqrt(std::inner_product(print.begin(), print.end(), print.begin(), 0.0));
    for (double& value : print) {
        value /= norm;
    }
    return print;
}

TEST_CASE("every voice is heard, and starts and ends without a click") {
    const EnemyKind enemy = GENERATE(from_range(all_enemy_kinds));
    for (std::size_t cry = 0; cry < cry_count; ++cry) {
        CAPTURE(enemy, cry);
        const auto samples = synthesise(voice_of(enemy, static_cast<Cry>(cry)).patch);
        CHECK(std::ranges::max(samples) > 5000);
        CHECK(std::abs(samples.front()) < 100);
        CHECK(std::abs(samples.back()) < 100);
    }
}

TEST_CASE("every voice differs from the others in pitch or rhythm") {
    std::vector<std::pair<std::string, std::vector<double>>> heard;
    for (const EnemyKind enemy : all_enemy_kinds) {
        for (std::size_t cry = 0; cry < cry_count; ++cry) {
            const std::string name = std::string(spec_of(enemy).name) + " " + std::to_string(cry);
            auto print = fingerprint_of(voice_of(enemy, static_cast<Cry>(cry)).patch);
            for (const auto& [other_name, other] : heard) {
                CAPTURE(name, other_name);
                CHECK(std::inner_product(print.begin(), print.end(), other.begin(), 0.0) < 0.9);
            }
            heard.emplace_back(name, std::move(print));
        }
    }
}

TEST_CASE("a long wind-up is still loud just before its attack") {
    const EnemyKind enemy =
        GENERATE(enemy_named("gunner"), enemy_named("marksman"), enemy_named("warden"));
    CAPTURE(enemy);
    const auto samples = samples_of(voice_of(enemy, Cry::wind_up).patch);
    REQUIRE(static_cast<float>(samples.size()) / sample_rate ==
            Approx(Seconds(spec_of(enemy).attack.wind_up).count()).margin(0.06));
    CHECK(std::ranges::max(std::span(samples).last(sample_rate / 5)) >
          0.7F * std::ranges::max(samples));
}

TEST_CASE("a vowel is loudest at its formants") {
    const Formants mouth{600, 1800};
    const auto samples =
        samples_of({.layers = {{Timbre::vowel, 0, 0.1F, 1, 100, 100, 0.01F, 0, 0, mouth, mouth}}});
    CHECK(amplitude_at(samples, 600) > 2 * amplitude_at(samples, 300));
    CHECK(amplitude_at(samples, 1800) > 2 * amplitude_at(samples, 1200));
}

TEST_CASE("sounds are heard beyond the 256 sources that OpenAL allows unasked") {
    SoundDesign crowd = design_of(Sound::step);
    crowd.voices = 250;
    Audio audio({crowd, crowd}, AudioSink::memory);
    audio.play(Sound{1});
    CHECK(rms(record(audio, 0.2F)) > 0.001);
}

} // namespace
} // namespace raywire::test
