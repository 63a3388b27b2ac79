#include "common/tiled/precision.hpp"

#include "common/text/number.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace raywire::tiled {
namespace {

constexpr float beyond_any_limit = 1e12F;

double parsed(std::string_view text) {
    return NumberRange<double>{-beyond_any_limit, beyond_any_limit}.parse(text).value_or(0);
}

} // namespace

double decimal_of(float number) {
    return parsed(fmt::to_string(number));
}

bool survives_saving(double number) {
    return std::abs(parsed(fmt::format("{:.6g}", number)) - number) <= 1e-12 * std::abs(number);
}

double rounding_error(double number) {
    return 0.501 * std::pow(10, std::floor(std::log10(std::max(std::abs(number), 1e-6))) - 5);
}

std::vector<float> restored(std::span<const Measure> measures, std::string_view exact) {
    const std::vector<float> stored = numbers_in(exact, measures.size());
    std::vector<float> numbers;
    for (const auto& [value, error] : measures) {
        const std::size_t at = numbers.size();
        const bool is_unmoved =
            at < stored.size() && std::abs(decimal_of(stored[at]) - value) <= error;
        const double bounded = std::clamp<double>(value, -beyond_any_limit, beyond_any_limit);
        numbers.push_back(is_unmoved ? stored[at] : static_cast<float>(bounded) + 0.0F);
    }
    return numbers;
}

std::string number_list(std::span<const float> numbers) {
    return fmt::to_string(fmt::join(numbers, " "));
}

std::vector<float> numbers_in(std::string_view list, std::size_t most) {
    std::vector<float> numbers;
    while (numbers.size() < most) {
        const std::string_view word = list.substr(0, list.find(' '));
        const auto number = NumberRange<float>{-beyond_any_limit, beyond_any_limit}.parse(word);
        if (!number) {
            break;
        }
        numbers.push_back(*number);
        list.remove_prefix(std::min(word.size() + 1, list.size()));
    }
    return numbers;
}

} // namespace raywire::tiled
