// Bounds how far yaml-cpp reads ahead of what it has reported.
//
// It queues every token of anything that might still turn out to be a key, at about 100 bytes each,
// so a file of nothing but `[` would take gigabytes before the first event could refuse it.
#pragma once

#include <cstddef>
#include <streambuf>
#include <string>
#include <string_view>

namespace raywire::yaml {

class BoundedInput : public std::streambuf {
public:
    /// Thrown by reading, with the place from which nothing has been reported.
    struct Overrun {
        std::size_t offset;
    };

    explicit BoundedInput(std::string& text);

    /// The parser has reported something, and may read on.
    void caught_up() { unreported_ = 0; }

private:
    int_type underflow() override;

    std::string_view text_;
    std::size_t unreported_ = 0;
    std::size_t unreported_from_ = 0;
};

/// `text` without its comment lines, and with each `[` or `{` that opens a value on a line of its
/// own moved up behind the value's key, where it cannot be a key itself. Lines keep their numbers.
/// This is for a second try at a file that has long comments or is large and in JSON's style, as
/// `check --json` writes. yaml-cpp has no option that would keep it from queueing all of such a
/// file.
std::string with_less_look_ahead(std::string_view text);

} // namespace raywire::yaml
