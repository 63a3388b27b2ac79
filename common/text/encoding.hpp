// Undoes the differences between the editors that a text file may have been saved with.
#pragma once

#include <string>
#include <string_view>

namespace raywire {

struct DecodedText {
    std::string utf8;
    bool guessed = false; ///< Some bytes were taken for Windows-1252.
};

/// `bytes` as valid UTF-8 without a byte-order mark, with "\n" for every kind of line ending, and
/// U+FFFD for control characters other than NUL and tab. UTF-16 and UTF-32 are recognised with or
/// without a mark, and a byte that is not part of valid UTF-8 is read as Windows-1252.
DecodedText decode_text(std::string_view bytes);

} // namespace raywire
