// `raywire-tool admin`: runs one command on a server, over an encrypted connection.
#pragma once

#include <string>
#include <vector>

namespace raywire::tool {

struct AdminOptions {
    std::string address;
    std::vector<std::string> command;
    std::string secret;
    std::string secret_file;
    bool trust_new_key = false;
};

int admin(const AdminOptions& options);

} // namespace raywire::tool
