// Unicode's normal forms (UAX #15), each of which makes texts equal that differ only in some way.
// An invalid byte reads as U+FFFD.
#pragma once

#include <string>
#include <string_view>

namespace raywire {

/// NFC: a letter and its accent are one character where there is one.
std::string composed(std::string_view text);

/// NFKC: besides, full-width, mathematical and other styled letters become plain ones.
std::string unstyled(std::string_view text);

/// NFKC_Casefold: besides, case is folded and what `is_invisible` is dropped. It is for comparing,
/// not for showing.
std::string caseless(std::string_view text);

/// The skeleton of UTS #39: each character becomes the prototype of those that look like it.
std::string skeleton(std::string_view text);

} // namespace raywire
