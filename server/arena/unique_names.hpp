// Gives out players' names, so that none can pass for another's or for the server's own voice.
#pragma once

#include <set>
#include <string>
#include <string_view>

namespace raywire {

class UniqueNames {
public:
    UniqueNames();

    /// `wanted` without what is invisible, and with a number where it looks like a name in use.
    std::string take(std::string_view wanted);
    /// Frees a name that `take` gave.
    void release(const std::string& name);

private:
    bool try_to_take(const std::string& name);

    std::set<std::string> names_;
    std::set<std::string> keys_; ///< The `look_alike_keys` of all of them.
};

} // namespace raywire
