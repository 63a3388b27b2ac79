// Carries exact numbers through Tiled, which saves positions and angles with six digits.
//
// An object whose numbers have more lists them in its property `exact`. Each counts only while the
// object still agrees with it to six digits, so an edit in Tiled always wins.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace raywire::tiled {

/// The decimal that `number` is written as: 0.1, and not 0.100000001490116.
double decimal_of(float number);

bool survives_saving(double number);
/// How far saving can have moved a number that now reads as `number`.
double rounding_error(double number);

/// A number as Tiled's geometry gives it.
struct Measure {
    double value = 0;
    double error = 0;
};

/// The value of each measure, or the number at its place in `exact` where that is within its error.
std::vector<float> restored(std::span<const Measure> measures, std::string_view exact);

/// Numbers with spaces between them, as in `exact`. Reading stops at anything else.
std::string number_list(std::span<const float> numbers);
std::vector<float> numbers_in(std::string_view list, std::size_t most);

} // namespace raywire::tiled
