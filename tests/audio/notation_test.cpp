#include "client/audio/notation.hpp"
#include "tests/support/catch.hpp"

#include "client/audio/synthesis.hpp"

#include <stdexcept>

namespace raywire::test {
namespace {

/// At this tempo a bar lasts four seconds.
Piece piece_of(std::string_view chords, std::string_view bars) {
    return parse_music({.tempo = 60, .sections = {{chords, {{{.lowest = "C3"}, bars}}}}});
}

std::vector<int> keys_in(const Piece& piece) {
    std::vector<int> keys;
    keys.reserve(piece.notes.size());
    for (const Note& note : piece.notes) {
        keys.push_back(note.key);
    }
    return keys;
}

TEST_CASE("written notes have MIDI's keys, and keep the last length given") {
    const Piece piece = piece_of("C", "C4:4 r F#4!:2 Bb3 A4:4");
    REQUIRE(keys_in(piece) == std::vector{60, 66, 58, 69});
    CHECK(piece.length == 4 * sample_rate);
    CHECK(piece.notes[1].start == 2 * sample_rate);
    CHECK(piece.notes[2].length == sample_rate / 2);
    CHECK(piece.notes[1].gain > piece.notes[0].gain);
}

TEST_CASE("a short part repeats, and follows the chords in its musician's register") {
    CHECK(keys_in(piece_of("C | Am G", "1:8 10")) == std::vector{48, 64, 57, 71});
    CHECK(keys_in(piece_of("Fm", "*:16")) == std::vector{53, 56, 48});
}

TEST_CASE("music that does not add up, or has an unknown word, is refused") {
    const auto* bars = GENERATE("C4:15", "C4:8 D4:9", "C4:17 | C4:15", "C4 | C4 | C4", "", "H4:16",
                                "C:16", "C4:x", "C4:0 C4:16", "7:16", ":16");
    CAPTURE(bars);
    CHECK_THROWS_AS(piece_of("C | G", bars), std::logic_error);
}

TEST_CASE("chords that are unknown, or cannot share a bar, are refused") {
    CHECK_THROWS_AS(piece_of("C9", "r"), std::logic_error);
    CHECK_THROWS_AS(piece_of("C F G", "r"), std::logic_error);
}

} // namespace
} // namespace raywire::test
