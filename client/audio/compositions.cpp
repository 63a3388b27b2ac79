#include "client/audio/compositions.hpp"

namespace raywire {
namespace {

// A musician reads: instrument, gain, pan, the lowest note for chords, octaves up.
// clang-format off

/// Stately, in D major with a flattened seventh.
SheetMusic menu_music() {
    const Musician horn{Instrument::horn, 1, -0.15F};
    const Musician flute{Instrument::flute, 0.8F, 0.2F};
    const Musician violins{Instrument::violins, 0.5F, 0.3F};
    const Musician harp{Instrument::harp, 0.45F, 0.4F, "G3"};
    const Musician drum{Instrument::timpani, 0.6F, -0.2F, "F2"};
    const MusicPart pad{{Instrument::pad, 0.3F, 0, "F#3"}, "*:8 *"};
    const MusicPart bass{{Instrument::bass, 0.7F, 0, "A1"}, "1:8 1:6 5:2 | 1:8 1"};
    const MusicPart timpani{drum, "1!:14 1:1 1 | 1:16"};
    const MusicPart snare{{Instrument::snare, 0.16F, 0.2F}, "x!:4 x:3 x:1 x:4 x:1 x x x"};
    const MusicPart cymbal{{Instrument::cymbal, 0.25F}, "x:16 | r | r | r"};

    const auto* a = "D | C | G | D | Bm | G | Em A | D";
    const auto* theme =
        "D4:6 A3:2 D4:4 F#4 | G4:6 E4:2 C4:4 E4 | D4:4 G4:3 A4:1 B4:4 G4 | A4:12 r:2 A4 |"
        "B4:6 F#4:2 B4:4 D5 | D5:6 C#5:2 B4:4 G4 | E4:4 G4:3 B4:1 A4:4 C#4 | D4:12 r:4";
    const auto* descant =
        "F#5:8 A5 | G5:16 | B5:8 G5 | F#5:4 E5:2 D5 F#5:8 |"
        "F#5:16 | G5:8 B5 | G5:8 E5 | F#5:12 r:4";
    const auto* b = "Bm | F#m | G | D | Em | Bm | C | Asus A";
    const auto* answer =
        "F#5:6 E5:2 D5:4 B4 | C#5:6 D5:2 C#5:4 A4 | B4:4 D5 G5:6 F#5:2 | F#5:8 D5:4 r |"
        "G5:6 F#5:2 E5:4 B4 | D5:6 E5:2 F#5:8 | E5:4 G5 E5 C5 | D5:8 C#5";
    const MusicPart ripple{harp, "1:2 5 8 10 8 5 3 5"};
    return {.tempo = 76, .reverb = 0.45F, .sections = {
        {a, {{horn, theme}, pad, bass, timpani}},
        {b, {{flute, answer}, pad, bass, ripple}},
        {a, {{horn, theme}, {violins, descant}, pad, bass, timpani, snare, cymbal}},
        {"G | D | C | Asus A", {pad, bass, ripple, {drum, "r:16 | r | r | r:12 1:1 1 1 1!"}}}}};
}

/// A brooding march in C minor.
SheetMusic castle_music() {
    const Musician clarinet{Instrument::clarinet, 0.9F, -0.2F};
    const Musician horn{Instrument::horn, 1, -0.1F};
    const Musician violins{Instrument::violins, 0.8F, 0.2F};
    const Musician high_violins{Instrument::violins, 0.4F, 0.3F, "G4"};
    const MusicPart pad{{Instrument::pad, 0.27F, 0, "F3"}, "*:8 *"};
    const MusicPart tread{{Instrument::bass, 0.85F, 0, "G1"}, "1!:3 r:1 5:3 r:1 1:3 r:1 5:2 r:1 5"};
    const MusicPart offbeats{{Instrument::spiccato, 0.33F, 0.35F, "G3"}, "r:4 *:2 r:6 *:2 *"};
    const MusicPart timpani{{Instrument::timpani, 0.6F, -0.2F, "F2"}, "1!:8 r | 1:12 1:2 1"};
    const MusicPart snare{{Instrument::snare, 0.2F, 0.15F},
                          "x!:4 x:3 x:1 x!:4 x | x!:4 x:3 x:1 x:1 x x x x!:4"};

    const auto* a = "Cm | Cm | Ab | G | Cm | Fm | Db G | Cm";
    const auto* theme =
        "C4:3 C4:1 Eb4:4 D4:3 Eb4:1 C4:4 | G3:8 r:4 G3:3 Bb3:1 | C4:3 C4:1 Eb4:4 Ab4:6 Eb4:2 |"
        "D4:12 r:4 | Eb4:3 F4:1 G4:4 C5:6 G4:2 | Ab4:6 G4:2 F4:4 C4 |"
        "Db4:4 F4:3 Ab4:1 G4:4 B3 | C4:12 r:4";
    const auto* b = "Ab | Eb | Fm | Cm | Db | Ab | Ddim | G";
    const auto* lament =
        "Eb5:8 C5:4 Ab4 | Bb4:6 Ab4:2 G4:8 | Ab4:4 C5 F5:6 Eb5:2 | Eb5:6 D5:2 C5:8 |"
        "F5:8 Db5:4 Ab4 | C5:6 Db5:2 Eb5:8 | D5:4 F5 Ab4:6 D5:2 | B4:8 G4:4 r";
    const MusicPart toll{{Instrument::bell, 0.5F, 0.4F, "G3"}, "8:16 | r"};
    return {.tempo = 92, .reverb = 0.4F, .sections = {
        {"Cm | Cm | Db | Cm", {tread, timpani, snare, pad}},
        {a, {{clarinet, theme}, tread, offbeats, snare}},
        {a, {{horn, theme}, tread, offbeats, pad, timpani, snare}},
        {b, {{violins, lament}, {tread.musician, "1:12 5:4"}, pad, timpani}},
        {"Cm | Ab | Fm | G | Cm | Ab | Db | G", {toll, tread, offbeats, pad}},
        {a, {{horn, theme}, {high_violins, "3:8 5"}, tread, offbeats, pad, timpani, snare}}}};
}

/// Flowing, in G major and six-eight time.
SheetMusic garden_music() {
    const Musician flute{Instrument::flute, 0.8F, 0.15F};
    const Musician clarinet{Instrument::clarinet, 0.8F, -0.2F};
    const Musician violins{Instrument::violins, 0.7F, 0.1F, "C3", 1};
    const Musician bell{Instrument::bell, 0.35F, 0.4F, "G4"};
    const MusicPart harp{{Instrument::harp, 0.55F, -0.35F, "E3"}, "1!:2 5 8 10 8 5"};
    const MusicPart quick_harp{harp.musician, "1!:2 5:1 8 10 12 10:2 8 5"};
    const MusicPart pad{{Instrument::pad, 0.2F, 0, "G3"}, "*:6 *"};
    const MusicPart bass{{Instrument::bass, 0.6F, 0, "C2"}, "1:6 1:4 r:2"};
    const MusicPart shaker{{Instrument::hi_hat, 0.1F, 0.4F}, "x!:4 x:2 x! x x"};

    const auto* a = "G | Bm | C | G | Em | Am | F | D";
    const auto* theme =
        "B4:4 D5:2 G5:4 D5:2 | F#5:6 D5:2 E5 F#5 | E5:4 G5:2 E5 D5 C5 | D5:10 r:2 |"
        "B4:4 E5:2 G5:4 F#5:2 | E5:4 C5:2 A4 B4 C5 | C5:4 F5:2 A5:4 G5:2 | F#5:6 D5:4 r:2";
    const auto* a_closed = "G | Bm | C | G | Em | Am | C D | G";
    const auto* theme_closed =
        "B4:2 C5 D5 G5:4 D5:2 | F#5:4 B5:2 F#5 E5 D5 | E5:4 G5:2 E5 D5 C5 | B4:4 C5:2 D5:6 |"
        "B4:4 E5:2 G5:4 F#5:2 | E5:4 A5:2 E5 D5 C5 | E5:2 G5 E5 D5 A4 F#5 | G5:10 r:2";
    const auto* b = "Em | C | G | D | Em | C | Am | D";
    const auto* answer =
        "G4:6 B4:4 A4:2 | G4:4 E4:2 C4:6 | D4:2 G4 A4 B4:4 G4:2 | A4:10 r:2 |"
        "B4:6 E5:4 D5:2 | C5:4 B4:2 G4:6 | A4:2 C5 E5 C5:4 B4:2 | A4:6 F#4:4 r:2";
    const MusicPart drops{bell, "r:6 5 | 3:12"};
    return {.tempo = 96, .bar_length = 12, .reverb = 0.4F, .sections = {
        {"G | C | G | D", {harp, bass, drops}},
        {a, {{flute, theme}, harp, bass}},
        {a_closed, {{flute, theme_closed}, harp, bass, pad, shaker}},
        {b, {{clarinet, answer}, harp, bass, pad}},
        {b, {{violins, answer}, quick_harp, bass, pad, shaker}},
        {a_closed, {{flute, theme_closed}, {clarinet, "10:6 12"}, harp, bass, pad, shaker}}}};
}

/// Cold and sparse, in E minor; the middle drifts between minor chords a third apart.
SheetMusic night_music() {
    const Musician bell{Instrument::bell, 0.8F, 0.2F};
    const Musician flute{Instrument::flute, 0.55F, -0.2F};
    const Musician harp{Instrument::harp, 0.5F, -0.4F, "E3"};
    const MusicPart pad{{Instrument::pad, 0.24F, 0, "G3"}, "*:8 *"};
    const MusicPart slow_pad{pad.musician, "*:16"};
    const MusicPart drone{{Instrument::pad, 0.55F, 0, "B1"}, "1:16"};
    const MusicPart wind{{Instrument::wind, 0.3F}, "x:16 | r"};
    const MusicPart heart{{Instrument::kick, 0.3F}, "x!:1 x:15"};

    const auto* a = "Em | Em | C | Am | Em | F | Am | B";
    const auto* theme =
        "B4:4 E5 r B5 | G5:8 r | r:4 G5 E5:6 D5:2 | C5:8 r |"
        "B4:4 G5 r E5 | A5:6 F5:2 C5:8 | r:4 E5 C5 A4 | F#5:8 D#5";
    const auto* b = "Am | Fm | Am | Em | Gm | Cm | C | Bsus B";
    const auto* answer =
        "E5:12 C5:4 | C5:8 Ab4 | A4:8 C5:4 E5 | B4:12 r:4 |"
        "D5:12 Bb4:4 | Eb5:8 G5 | E5:8 C5:4 G4 | F#4:12 r:4";
    return {.tempo = 56, .reverb = 0.8F, .sections = {
        {a, {{bell, theme}, slow_pad, drone, wind}},
        {b, {{flute, answer}, pad, drone, heart}},
        {a, {{bell, theme}, {harp, "1:2 5 10:12 | r:2 5 8:12"}, slow_pad, drone, wind}}}};
}

/// Driving, in A minor, on a rhythm of three, three and two.
SheetMusic battle_music() {
    const Musician horn{Instrument::horn, 0.95F, -0.1F};
    const Musician organ{Instrument::organ, 0.7F, 0.1F};
    const Musician violins{Instrument::violins, 0.5F, 0.3F, "A4"};
    const MusicPart bass{{Instrument::bass, 0.75F, 0, "E1"}, "8!:2 8:1 8!:2 8:1 8:2 8! 8 5 8"};
    const MusicPart stabs{{Instrument::spiccato, 0.4F, -0.35F, "G3"}, "*!:3 * *:2 r:2 *:4 *:2"};
    const MusicPart runs{{Instrument::spiccato, 0.45F, 0.35F, "E3"},
                         "8!:1 5 3 8! 5 3 10! 8 8! 5 3 8! 5 3 5 3"};
    const MusicPart pad{{Instrument::pad, 0.26F, 0, "G3"}, "*:16"};
    const MusicPart kick{{Instrument::kick, 0.8F}, "x:6 x:2 x:8 | x:6 x:2 x:3 x:5"};
    const MusicPart snare{{Instrument::snare, 0.45F, 0.1F},
                          "r:4 x:8 x:4 | r:4 x:8 x:4 | r:4 x:8 x:4 | r:4 x:6 x:2 x:1 x x x"};
    const MusicPart hats{{Instrument::hi_hat, 0.17F, 0.3F}, "x:2 x! x x! x x! x x!"};
    const MusicPart cymbal{{Instrument::cymbal, 0.3F}, "x:16 | r | r | r"};
    const MusicPart timpani{{Instrument::timpani, 0.5F, -0.2F, "E2"}, "1!:6 1 1:4"};

    const auto* a = "Am | Am | F | G | Am | Am | Dm | E";
    const auto* theme =
        "A4:3 A4 C5:2 E5:4 D5:2 C5 | E5:3 A4 B4:2 C5:6 r:2 | C5:3 C5 A4:2 F5:4 E5:2 C5 |"
        "D5:6 B4:2 G4:6 r:2 | A4:3 A4 C5:2 E5:4 D5:2 C5 | E5:3 G5 E5:2 A5:6 r:2 |"
        "F5:3 E5 D5:2 A4:4 D5:2 F5 | E5:6 B4:2 G#4:6 r:2";
    const auto* b = "F | C | G | Am | F | C | Bb | E";
    const auto* anthem =
        "A4:8 C5:6 A4:2 | G4:8 E4:4 G4 | B4:6 C5:2 D5:4 B4 | C5:6 B4:2 A4:8 |"
        "A4:4 C5 F5:6 E5:2 | E5:8 C5:4 G4 | F4:4 Bb4 D5 F5 | E5:8 B4:4 G#4";
    return {.tempo = 138, .reverb = 0.22F, .sections = {
        {"Am | Am | F | G", {bass, stabs, kick, snare, hats, cymbal}},
        {a, {{organ, theme}, bass, stabs, kick, snare, hats}},
        {a, {{horn, theme}, bass, stabs, runs, kick, snare, hats}},
        {b, {{horn, anthem}, bass, pad, runs, kick, snare, hats, cymbal}},
        {"Dm | Dm | Am | Am | Bb | Bb | Esus | E", {bass, pad, runs, timpani, hats}},
        {a, {{organ, theme}, bass, pad, stabs, kick, snare, hats, cymbal}},
        {b, {{horn, anthem}, {violins, "3:8 5"}, bass, stabs, runs, kick, snare, hats}}}};
}

/// Urgent, in D minor and seven-eight time, so that each bar comes an eighth too soon.
SheetMusic boss_music() {
    const Musician horn{Instrument::horn, 1.05F, -0.1F};
    const Musician violins{Instrument::violins, 0.8F, 0.2F};
    const Musician high_violins{Instrument::violins, 0.5F, 0.3F, "C3", 1};
    const MusicPart bass{{Instrument::bass, 0.75F, 0, "G1"}, "1!:2 1 1! 1 8! 5 1"};
    const MusicPart runs{{Instrument::spiccato, 0.5F, 0.35F, "G3"},
                         "8!:1 5 3 5 8! 5 3 5 10! 8 5 8 5 3"};
    const MusicPart organ{{Instrument::organ, 0.24F, -0.2F, "F3"}, "*:14"};
    const MusicPart stabs{{Instrument::horn, 0.36F, -0.3F, "F3"}, "*:2 r *:2 r *:4 r:2"};
    const MusicPart timpani{{Instrument::timpani, 0.5F, -0.2F, "F2"}, "1!:8 1:6 | 1!:8 1:2 1 1"};
    const MusicPart kick{{Instrument::kick, 0.7F}, "x:4 x x:6"};
    const MusicPart snare{{Instrument::snare, 0.36F, 0.1F},
                          "r:4 x!:6 x:2 x | r:4 x!:4 x:1 x x x x!:2"};
    const MusicPart hats{{Instrument::hi_hat, 0.16F, 0.3F}, "x!:2 x x! x x! x x"};
    const MusicPart cymbal{{Instrument::cymbal, 0.3F}, "x:14 | r | r | r"};
    const MusicPart alarm{{Instrument::bell, 0.6F, 0.3F, "G3"}, "8:8 5:6"};

    const auto* a = "Dm | Dm | Eb | Dm | Dm | Bbm | Gm | A";
    const auto* theme =
        "D4:4 F4 A4:2 G#4 A4 | D5:8 A4:6 | Bb4:4 G4 Eb4:2 F4 G4 | F4:4 D4:8 r:2 |"
        "D4:4 F4 A4:2 C#5 D5 | Db5:8 F5:6 | D5:4 Bb4 G4:2 A4 Bb4 | A4:4 C#5:8 r:2";
    const auto* b = "Gm | Ab | Gm | Cm | Fm | Db | Edim | A";
    const auto* cry =
        "G5:8 D5:6 | Eb5:8 C5:6 | D5:4 Bb4 G4:2 Bb4 D5 | Eb5:12 r:2 |"
        "F5:8 C5:6 | Db5:4 F5 Ab5:6 | G5:4 E5 Bb4:6 | C#5:4 E5 A5 r:2";
    const auto* climb = "Dm | Ebm | Em | Fm | F#m | Gm | G#dim | A";
    return {.tempo = 156, .bar_length = 14, .reverb = 0.28F, .sections = {
        {"Dm | Eb | Dm | C#dim", {bass, runs, stabs, timpani, hats, cymbal}},
        {a, {{horn, theme}, bass, runs, kick, snare, hats}},
        {a, {{horn, theme}, bass, runs, organ, timpani, kick, snare, hats}},
        {b, {{violins, cry}, bass, stabs, kick, snare, hats, cymbal}},
        {climb, {alarm, bass, organ, timpani, hats}},
        {a, {{horn, theme}, {high_violins, theme}, bass, runs, kick, snare, hats, cymbal}},
        {b, {{violins, cry}, bass, runs, organ, timpani, kick, snare, hats}},
        {climb, {alarm, bass, runs, stabs, kick, snare, hats}}}};
}
// clang-format on

} // namespace

SheetMusic sheet_music_of(Track track) {
    switch (track) {
    case Track::menu:
        return menu_music();
    case Track::castle:
        return castle_music();
    case Track::garden:
        return garden_music();
    case Track::night:
        return night_music();
    case Track::battle:
        return battle_music();
    case Track::boss:
        return boss_music();
    }
    return {};
}

} // namespace raywire
