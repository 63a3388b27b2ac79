// Undoes the two compressions of a level's planes. Each stream starts with the number of bytes that
// it expands to, and each function gives nothing where its stream is damaged or cut short.
#pragma once

#include "common/wolf3d/data_file.hpp"

#include <optional>
#include <vector>

namespace raywire::wolf3d {

/// Carmack compression, a relative of LZ77: words, and pointers that repeat earlier words.
std::optional<std::vector<std::uint8_t>> expand_carmack(Bytes packed);

/// RLEW, run-length encoding of words: `tag` is followed by a count and the word to repeat.
std::optional<std::vector<Word>> expand_rlew(Bytes packed, Word tag);

} // namespace raywire::wolf3d
