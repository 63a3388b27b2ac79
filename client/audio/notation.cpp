#include "client/audio/notation.hpp"

#include "client/audio/synthesis.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <stdexcept>
#include <string>

namespace raywire {
namespace {

constexpr int octave = 12;
constexpr float accent_gain = 1.5F;

[[noreturn]] void refuse_music(std::string_view text, std::string_view fault) {
    throw std::logic_error("In the music, \"" + std::string(text) + "\" " + std::string(fault));
}

/// Empty pieces are left out.
std::vector<std::string_view> pieces_between(char separator, std::string_view text) {
    std::vector<std::string_view> pieces;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find(separator), text.size());
        if (end > 0) {
            pieces.push_back(text.substr(0, end));
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return pieces;
}

int parse_count(std::string_view text) {
    int count = 0;
    const char* end = text.data() + text.size();
    if (std::from_chars(text.data(), end, count).ptr != end || count <= 0) {
        refuse_music(text, "is not a positive number.");
    }
    return count;
}

/// Removes a letter and its accidental from the front, and gives their semitones above C.
int take_pitch_class(std::string_view& text) {
    constexpr std::array letters = {9, 11, 0, 2, 4, 5, 7};
    if (text.empty() || text[0] < 'A' || text[0] > 'G') {
        refuse_music(text, "does not start with a note's letter.");
    }
    int semitones = letters.at(text[0] - 'A');
    text.remove_prefix(1);
    if (text.starts_with('#') || text.starts_with('b')) {
        semitones += text[0] == '#' ? 1 : -1;
        text.remove_prefix(1);
    }
    return semitones;
}

int parse_key(std::string_view text) {
    const int pitch_class = take_pitch_class(text);
    return pitch_class + octave * (parse_count(text) + 1);
}

/// Semitones above the root.
using Intervals = std::array<int, 3>;

struct Triad {
    int root = 0;
    Intervals intervals{};
};

Triad parse_triad(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, Intervals>, 4> qualities = {
        {{"", {0, 4, 7}}, {"m", {0, 3, 7}}, {"dim", {0, 3, 6}}, {"sus", {0, 5, 7}}}};
    const int root = take_pitch_class(text);
    for (const auto& [name, intervals] : qualities) {
        if (name == text) {
            return {root, intervals};
        }
    }
    refuse_music(text, "is not a chord's quality.");
}

/// The chord at each sixteenth.
std::vector<Triad> parse_harmony(std::string_view chords, std::size_t bar_length) {
    std::vector<Triad> harmony;
    for (const std::string_view bar : pieces_between('|', chords)) {
        const auto names = pieces_between(' ', bar);
        if (names.empty() || bar_length % names.size() != 0) {
            refuse_music(bar, "does not divide a bar evenly.");
        }
        for (const std::string_view name : names) {
            harmony.insert(harmony.end(), bar_length / names.size(), parse_triad(name));
        }
    }
    return harmony;
}

struct WrittenNote {
    std::string_view symbol;
    std::size_t sixteenths = 0;
    bool is_accented = false;
};

std::vector<WrittenNote> parse_bars(std::string_view bars, std::size_t bar_length) {
    std::vector<WrittenNote> written;
    std::size_t sixteenths = bar_length;
    for (const std::string_view bar : pieces_between('|', bars)) {
        std::size_t filled = 0;
        for (std::string_view word : pieces_between(' ', bar)) {
            if (const std::size_t colon = word.find(':'); colon != std::string_view::npos) {
                sixteenths = parse_count(word.substr(colon + 1));
                word = word.substr(0, colon);
            }
            const bool is_accented = word.ends_with('!');
            word.remove_suffix(is_accented ? 1 : 0);
            written.push_back({word, sixteenths, is_accented});
            filled += sixteenths;
        }
        if (filled != bar_length) {
            refuse_music(bar, "does not add up to a bar.");
        }
    }
    return written;
}

std::vector<int> keys_of(std::string_view symbol, const Triad& chord, int lowest) {
    const auto in_register = [&](int key) {
        return lowest + ((key - lowest) % octave + octave) % octave;
    };
    if (symbol == "r") {
        return {};
    }
    if (symbol == "x") {
        return {drum_key};
    }
    if (symbol == "*") {
        return {in_register(chord.root), in_register(chord.root + chord.intervals[1]),
                in_register(chord.root + chord.intervals[2])};
    }
    constexpr std::array<std::string_view, 6> degrees = {"1", "3", "5", "8", "10", "12"};
    if (const auto* degree = std::ranges::find(degrees, symbol); degree != degrees.end()) {
        const auto index = static_cast<int>(degree - degrees.begin());
        return {in_register(chord.root) + chord.intervals.at(index % 3) + index / 3 * octave};
    }
    return {parse_key(symbol)};
}

/// Adds a part to the piece's end, without lengthening the piece. `sixteenth` is in samples.
void add_part(Piece& piece, const MusicPart& part, const std::vector<Triad>& harmony,
              std::size_t bar_length, std::size_t sixteenth) {
    const auto written = parse_bars(part.bars, bar_length);
    const std::size_t part_length = pieces_between('|', part.bars).size() * bar_length;
    if (part_length == 0 || harmony.size() % part_length != 0) {
        refuse_music(part.bars, "does not fill its section evenly.");
    }
    const Musician& musician = part.musician;
    const int lowest = parse_key(musician.lowest);
    for (std::size_t time = 0; time < harmony.size();) {
        for (const WrittenNote& note : written) {
            for (const int key : keys_of(note.symbol, harmony[time], lowest)) {
                piece.notes.push_back({.start = piece.length + time * sixteenth,
                                       .length = note.sixteenths * sixteenth,
                                       .key = key + octave * musician.octaves,
                                       .gain = musician.gain * (note.is_accented ? accent_gain : 1),
                                       .pan = musician.pan,
                                       .instrument = musician.instrument});
            }
            time += note.sixteenths;
        }
    }
}

} // namespace

Piece parse_music(const SheetMusic& sheet) {
    const std::size_t sixteenth = sample_rate * 60 / (4 * sheet.tempo);
    Piece piece{.reverb = sheet.reverb};
    for (const MusicSection& section : sheet.sections) {
        const auto harmony = parse_harmony(section.chords, sheet.bar_length);
        for (const MusicPart& part : section.parts) {
            add_part(piece, part, harmony, sheet.bar_length, sixteenth);
        }
        piece.length += harmony.size() * sixteenth;
    }
    std::ranges::stable_sort(piece.notes, {}, &Note::start);
    return piece;
}

} // namespace raywire
