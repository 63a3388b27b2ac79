#include "common/rules/units.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace raywire {
namespace {

constexpr int quarter_turn = 16384;
constexpr int table_stride = 16;

// A Taylor series, so that the table does not depend on the C library's rounding.
constexpr auto quarter_sine = [] {
    std::array<Fixed, quarter_turn / table_stride + 2> table{};
    for (std::size_t i = 0; i < table.size(); ++i) {
        const double x =
            std::numbers::pi / 2 * static_cast<double>(i) * table_stride / quarter_turn;
        double sum = 0;
        double term = x;
        for (int n = 2; n < 26; n += 2) {
            sum += term;
            term *= -x * x / (n * (n + 1));
        }
        table[i] = static_cast<Fixed>(sum * 2 * cell_size + 1) / 2;
    }
    return table;
}();

Fixed sine(Angle angle) {
    const int in_half = angle.steps % (2 * quarter_turn);
    const int in_quarter = in_half <= quarter_turn ? in_half : 2 * quarter_turn - in_half;
    const Fixed below = quarter_sine[in_quarter / table_stride];
    const Fixed above = quarter_sine[in_quarter / table_stride + 1];
    const Fixed value = below + (above - below) * (in_quarter % table_stride) / table_stride;
    return angle.steps < 2 * quarter_turn ? value : -value;
}

} // namespace

Fixed root(FixedArea area) {
    area = std::min(area, square(std::numeric_limits<Fixed>::max()));
    // The floating-point root is only a first guess: the loops make it exact.
    auto guess = static_cast<std::int64_t>(std::sqrt(static_cast<double>(area)));
    while (guess * guess > area) {
        --guess;
    }
    while ((guess + 1) * (guess + 1) <= area) {
        ++guess;
    }
    return static_cast<Fixed>(guess);
}

Point Angle::direction() const {
    return {sine(turned(quarter_turn)), sine(*this)};
}

} // namespace raywire
