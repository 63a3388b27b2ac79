// The notation that the music is written in, and the parser that turns it into timed notes.
//
// Bars end at `|`. A word is a symbol, then `!` for an accent, then `:N` for a length of N
// sixteenths. Without a length, it is as long as the word before it. The symbols are:
//
//   C4 F#3 Bb5       a pitch; C4 is middle C
//   1 3 5 8 10 12    that degree of the chord which is sounding
//   *                the whole chord
//   x                a drum's stroke
//   r                a rest
//
// A chord is a root and a quality: `D`, `F#m`, `Edim`, `Asus`. Those in one bar share it evenly.
#pragma once

#include "client/audio/instruments.hpp"

#include <cstddef>
#include <string_view>
#include <vector>

namespace raywire {

/// Who plays a part.
struct Musician {
    Instrument instrument = Instrument::flute;
    float gain = 1;
    float pan = 0; ///< From -1, left, to 1.
    /// A chord's root, or all of a whole chord, is played in the octave that starts here.
    std::string_view lowest = "C3";
    int octaves = 0; ///< Added to every pitch.
};

struct MusicPart {
    Musician musician;
    std::string_view bars; ///< Repeated until the section ends.
};

struct MusicSection {
    std::string_view chords;
    std::vector<MusicPart> parts;
};

struct SheetMusic {
    int tempo = 120;      ///< In quarter notes a minute.
    int bar_length = 16;  ///< In sixteenths.
    float reverb = 0.25F; ///< How much of a hall is heard, in 0..1.
    std::vector<MusicSection> sections;
};

/// Times are in samples.
struct Piece {
    std::vector<Note> notes; ///< In the order of their starts.
    std::size_t length = 0;
    float reverb = 0;
};

/// Throws std::logic_error for an unknown word, a bar that does not add up, or a part that does
/// not fill its section a whole number of times.
Piece parse_music(const SheetMusic& sheet);

} // namespace raywire
