// `raywire-tool query`: asks a server what it is playing.
#pragma once

#include <string>

namespace raywire::tool {

struct QueryOptions {
    std::string address;
    bool json = false;
};

int query(const QueryOptions& options);

} // namespace raywire::tool
