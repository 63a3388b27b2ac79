#include "common/yaml/nearest_word.hpp"

#include "common/text/letter_case.hpp"

#include <algorithm>
#include <vector>

namespace raywire::yaml {

// A wrong letter counts twice, so that a word is nearer to its own abbreviation than to another
// short word.
double word_difference(std::string_view a, std::string_view b) {
    std::vector<std::size_t> common(b.size() + 1); // The longest common subsequence so far.
    for (const char letter : a) {
        std::size_t diagonal = 0;
        for (std::size_t index = 1; index <= b.size(); ++index) {
            const std::size_t above = common[index];
            common[index] = lower_letter(letter) == lower_letter(b[index - 1])
                                ? diagonal + 1
                                : std::max(above, common[index - 1]);
            diagonal = above;
        }
    }
    return 1 - 2 * static_cast<double>(common.back()) / static_cast<double>(a.size() + b.size());
}

std::string_view nearest_word(std::string_view typed, std::span<const std::string_view> words) {
    typed = typed.substr(0, 64);
    return *std::ranges::min_element(
        words, {}, [typed](std::string_view word) { return word_difference(typed, word); });
}

} // namespace raywire::yaml
