// Takes the arguments of an operator's command apart.
#pragma once

#include "common/text/number.hpp"

#include <stdexcept>
#include <string>
#include <string_view>

namespace raywire {

/// A sentence for the operator.
struct CommandError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Whatever is missing or malformed throws a CommandError.
class CommandLine {
public:
    CommandLine(std::string arguments, std::string_view usage);

    bool empty() const { return rest_.empty(); }
    void expect_end() const;

    /// Up to the next space, or between double quotes, where \" and \\ stand for " and \.
    std::string word();
    /// All that is left, without the quotes if it is one quoted word.
    std::string rest();
    std::string required_rest();

    template <typename Number>
    Number number(Number min, Number max) {
        return to_number(word(), min, max);
    }
    /// "21:30" or "21.5".
    float hour();

private:
    template <typename Number>
    Number to_number(const std::string& text, Number min, Number max) {
        const NumberRange<Number> range{min, max};
        const auto value = range.parse(text);
        return value ? *value
                     : throw CommandError(fmt::format("`{}` is not {} (usage: {})", text,
                                                      range.description(), usage_));
    }
    [[noreturn]] void fail_usage() const;
    void skip_spaces();

    std::string rest_;
    std::string_view usage_;
};

} // namespace raywire
