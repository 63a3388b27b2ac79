// `raywire-tool query` and `list`: ask a server, or all that masters list, what they are playing.
#pragma once

#include <string>
#include <vector>

namespace raywire::tool {

struct QueryOptions {
    std::string address;
    bool json = false;
};

struct ListOptions {
    std::vector<std::string> masters;
    bool json = false;
};

int query(const QueryOptions& options);
int list(const ListOptions& options);

} // namespace raywire::tool
