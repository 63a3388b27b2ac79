#include "common/wolf3d/compression.hpp"

namespace raywire::wolf3d {
namespace {

/// The high byte of a word whose low byte is a count of words to repeat.
constexpr std::uint8_t near_pointer = 0xA7; ///< Then a byte: how many words back they start.
constexpr std::uint8_t far_pointer = 0xA8;  ///< Then a word: how many words from the beginning.

} // namespace

std::optional<std::vector<std::uint8_t>> expand_carmack(Bytes packed) {
    ByteReader input(packed);
    const int length = input.word() / 2 * 2;
    std::vector<std::uint8_t> output;
    output.reserve(length);
    while (std::ssize(output) < length && !input.overran()) {
        const std::uint8_t low = input.byte();
        const std::uint8_t high = input.byte();
        const bool is_marked = high == near_pointer || high == far_pointer;
        if (!is_marked || low == 0) {
            // A count of 0 is the escape for a word that only looks like a pointer.
            output.push_back(is_marked ? input.byte() : low);
            output.push_back(high);
            continue;
        }
        const auto written = static_cast<int>(output.size());
        const int from = high == near_pointer ? written - 2 * input.byte() : 2 * input.word();
        if (from < 0 || from >= written || written + 2 * low > length) {
            return std::nullopt;
        }
        // One at a time, since the copy may run on into what it has just written.
        for (int i = 0; i < 2 * low; ++i) {
            output.push_back(output[from + i]);
        }
    }
    return input.overran() ? std::nullopt : std::optional(std::move(output));
}

std::optional<std::vector<Word>> expand_rlew(Bytes packed, Word tag) {
    ByteReader input(packed);
    const std::size_t length = input.word() / 2U;
    std::vector<Word> output;
    while (output.size() < length && !input.overran()) {
        if (const Word word = input.word(); word != tag) {
            output.push_back(word);
        } else {
            const Word count = input.word();
            output.insert(output.end(), count, input.word());
        }
    }
    const bool is_whole = !input.overran() && output.size() == length;
    return is_whole ? std::optional(std::move(output)) : std::nullopt;
}

} // namespace raywire::wolf3d
