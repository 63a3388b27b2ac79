#include "client/overlay/hex_box.hpp"

#include <algorithm>
#include <array>

namespace raywire {
namespace {

// A box is laid out in square dots. A digit has 3 by 5, and one octal figure for each row.
constexpr std::array hex_digits = {075557, 026227, 071747, 071317, 055711, 074717, 074757, 071122,
                                   075757, 075717, 025755, 065656, 034443, 065556, 074647, 074644};
constexpr glm::ivec2 digit_pitch{4, 6};
constexpr int box_rows = 15;

int digits_in_row(char32_t character) {
    return character > 0xFFFF ? 3 : 2;
}

int box_columns(char32_t character) {
    return digits_in_row(character) * digit_pitch.x + 3;
}

int dot_side(int height) {
    return std::max(1, (height + 3) / box_rows);
}

std::uint8_t coverage_of_dot(char32_t character, glm::ivec2 dot) {
    constexpr std::uint8_t frame = 110;
    const glm::ivec2 last{box_columns(character) - 1, box_rows - 1};
    const int depth = std::min({dot.x, dot.y, last.x - dot.x, last.y - dot.y});
    if (depth < 2) {
        return depth == 0 ? frame : 0;
    }
    const glm::ivec2 digit = (dot - 2) / digit_pitch;
    const glm::ivec2 within = (dot - 2) % digit_pitch;
    if (within.x == 3 || within.y == 5) {
        return 0;
    }
    const int digits_after = (2 - digit.y) * digits_in_row(character) - 1 - digit.x;
    const int shape = hex_digits.at((character >> (4 * digits_after)) % 16);
    return (shape >> (14 - 3 * within.y - within.x)) % 2 == 1 ? 255 : 0;
}

} // namespace

int hex_box_advance(char32_t character, int height) {
    return (box_columns(character) + 1) * dot_side(height);
}

void draw_hex_box(char32_t character, int height, GlyphBitmap& bitmap) {
    const int side = dot_side(height);
    bitmap.size = glm::ivec2(box_columns(character), box_rows) * side;
    bitmap.offset = {0, (height - bitmap.size.y) / 2};
    bitmap.coverage.clear();
    for (int y = 0; y < bitmap.size.y; ++y) {
        for (int x = 0; x < bitmap.size.x; ++x) {
            bitmap.coverage.push_back(coverage_of_dot(character, glm::ivec2(x, y) / side));
        }
    }
}

} // namespace raywire
