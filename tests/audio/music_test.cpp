#include "client/audio/compositions.hpp"
#include "client/audio/cross_fader.hpp"
#include "tests/audio/measurements.hpp"
#include "tests/support/catch.hpp"

#include <algorithm>

namespace raywire::test {
namespace {

/// Longer than a fade and the queue of buffers together.
constexpr float settling_seconds = cross_fade_seconds + 1;
constexpr double no_music = 1e-6;

std::vector<StereoSample> perform(const Piece& piece, std::size_t length) {
    Sequencer sequencer(piece);
    std::vector<StereoSample> samples((length / music_block_size + 1) * music_block_size);
    for (std::size_t at = 0; at < samples.size(); at += music_block_size) {
        sequencer.render(std::span(samples).subspan(at).first<music_block_size>());
    }
    return samples;
}

float largest_step(std::span<const StereoSample> samples) {
    float largest = 0;
    for (std::size_t i = 1; i < samples.size(); ++i) {
        largest = std::max(largest, std::abs(samples[i].left - samples[i - 1].left));
    }
    return largest;
}

/// What is heard from a fresh start, where `act` is called after a second of the track.
template <typename Action>
std::vector<StereoSample> heard_after(std::optional<Track> track, Action act) {
    Audio audio({design_of(Sound::explosion)}, AudioSink::memory);
    audio.set_music(track);
    record(audio, 1);
    act(audio);
    return record(audio, settling_seconds + 1);
}

double rms_of_difference(std::span<const StereoSample> a, std::span<const StereoSample> b) {
    std::vector<StereoSample> difference(a.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
        difference[i] = {a[i].left - b[i].left, a[i].right - b[i].right};
    }
    return rms(difference);
}

TEST_CASE("each track lasts a minute, is heard throughout, stays below a shot, and has no seam") {
    const auto track = static_cast<Track>(GENERATE(range(std::size_t{0}, track_count)));
    CAPTURE(track);
    const Piece piece = parse_music(sheet_music_of(track));
    CHECK(piece.length >= 60 * sample_rate);

    constexpr std::size_t stretch = 2 * sample_rate;
    const auto samples = perform(piece, piece.length + 2 * stretch);
    const std::span all(samples);
    for (std::size_t at = 0; at + stretch <= all.size(); at += stretch) {
        const double level = rms(all.subspan(at, stretch));
        CHECK((level > 0.005 && level < 0.06));
    }
    float peak = 0;
    for (const StereoSample& sample : samples) {
        peak = std::max({peak, std::abs(sample.left), std::abs(sample.right)});
    }
    CHECK(peak < 0.3F);
    CHECK(largest_step(all.subspan(piece.length - music_block_size, 2 * music_block_size)) <=
          largest_step(all.first(piece.length - music_block_size)));
    CHECK(rms(all.subspan(piece.length, stretch)) == Approx(rms(all.first(stretch))).epsilon(0.25));
}

TEST_CASE("a note rings on across the loop") {
    const Piece piece = parse_music(
        {.tempo = 240, .reverb = 0, .sections = {{"C", {{{Instrument::bell}, "r:15 A4:1"}}}}});
    const auto samples = perform(piece, piece.length + 1000);
    CHECK(rms(std::span(samples).subspan(piece.length, 1000)) ==
          Approx(rms(std::span(samples).subspan(piece.length - 1000, 1000))).epsilon(0.1));
}

TEST_CASE("each instrument with a pitch plays the A that is written") {
    const auto instrument =
        static_cast<Instrument>(GENERATE(range(0, static_cast<int>(Instrument::kick))));
    CAPTURE(instrument);
    const Piece piece = parse_music({.reverb = 0, .sections = {{"A", {{{instrument}, "A3:16"}}}}});
    std::vector<float> left;
    for (const StereoSample& sample : perform(piece, sample_rate / 2)) {
        left.push_back(sample.left);
    }
    for (const double wrong : {110.0, 207.65, 233.08}) {
        CHECK(amplitude_at(left, 220) > 4 * amplitude_at(left, wrong));
    }
}

TEST_CASE("naming the track that is playing changes nothing") {
    CHECK(rms_of_difference(heard_after(Track::menu, [](Audio& a) { a.set_music(Track::menu); }),
                            heard_after(Track::menu, [](Audio&) {})) < no_music);
}

TEST_CASE("the music's volume changes the music and not the effects") {
    const auto level_at = [](float volume, std::optional<Track> track) {
        return rms(heard_after(track, [&](Audio& audio) {
            audio.set_music_volume(volume);
            record(audio, 0.1F);
            if (!track) {
                audio.play(Sound::explosion);
            }
        }));
    };
    const double full = level_at(1, Track::battle);
    CHECK(full > 0.01);
    CHECK(level_at(0.5F, Track::battle) == Approx(full / 4).epsilon(0.02));
    CHECK(level_at(0, Track::battle) < no_music);
    CHECK(level_at(0, std::nullopt) == Approx(level_at(1, std::nullopt)));
}

TEST_CASE("the overall volume turns the music down too") {
    const auto level_at = [](float volume) {
        return rms(heard_after(Track::battle, [&](Audio& audio) {
            audio.set_volume(volume);
            record(audio, 0.1F);
        }));
    };
    CHECK(level_at(0.5F) == Approx(level_at(1) / 4).epsilon(0.02));
}

TEST_CASE("music comes back after it was muted or stopped") {
    Audio audio({}, AudioSink::memory);
    audio.set_music(Track::garden);
    record(audio, 1);
    audio.set_music_volume(0);
    record(audio, 0.1F);
    CHECK(rms(record(audio, 1)) < no_music);
    audio.set_music_volume(1);
    CHECK(rms(record(audio, 2)) > 0.005);
    audio.set_music(std::nullopt);
    CHECK(rms(record(audio, 0.5F)) > 0.005);
    record(audio, settling_seconds);
    CHECK(rms(record(audio, 1)) < no_music);
    audio.set_music(Track::garden);
    CHECK(rms(record(audio, 2)) > 0.005);
}

TEST_CASE("changing track fades the old one out under the new one") {
    CrossFader changed;
    CrossFader only_old;
    CrossFader only_new;
    const auto play = [](CrossFader& fader, Track track, float seconds) {
        std::vector<StereoSample> samples(
            static_cast<std::size_t>(seconds * sample_rate / music_block_size) * music_block_size);
        for (std::size_t at = 0; at < samples.size(); at += music_block_size) {
            fader.render(std::span(samples).subspan(at).first<music_block_size>(), track);
        }
        return samples;
    };
    play(changed, Track::menu, 2);
    play(only_old, Track::menu, 2);
    const auto share_of_old = [&](float seconds) {
        return rms_of_difference(play(changed, Track::boss, seconds),
                                 play(only_new, Track::boss, seconds)) /
               rms(play(only_old, Track::menu, seconds));
    };
    CHECK(share_of_old(cross_fade_seconds * 0.1F) > 0.95);
    CHECK(share_of_old(cross_fade_seconds * 0.5F) > 0.6);
    const double late = share_of_old(cross_fade_seconds * 0.41F);
    CHECK((late > 0.1 && late < 0.6));
    CHECK(share_of_old(1) < no_music);
}

TEST_CASE("the stream plays the track without a gap") {
    Audio audio({}, AudioSink::memory);
    audio.set_music(Track::menu);
    record(audio, settling_seconds);
    const auto samples = record(audio, 3);
    for (std::size_t at = 0; at + 256 <= samples.size(); at += 256) {
        REQUIRE(rms(std::span(samples).subspan(at, 256)) > 0.002);
    }
}

} // namespace
} // namespace raywire::test
