// What an import could not carry over as it was, for the user to read.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace raywire::wolf3d {

struct Notes {
    /// How often each was met, by a name such as "officer, as a marksman".
    std::map<std::string, int> approximated;
    std::map<std::string, int> left_out;
    /// Sentences about whole levels.
    std::vector<std::string> remarks;
};

} // namespace raywire::wolf3d
