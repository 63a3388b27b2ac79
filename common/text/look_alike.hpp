// Tells which texts a reader could take for one another, by Unicode's confusables (UTS #39).
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace raywire {

/// Two texts look alike if they share a key. One key would not do, as likeness is not transitive:
/// "lan" passes for both "Ian" and "Lan", which are different names.
std::vector<std::string> look_alike_keys(std::string_view text);

bool look_alike(std::string_view one, std::string_view other);

} // namespace raywire
