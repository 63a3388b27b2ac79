// Puts a server's configuration together. Flags win over the environment, and that over the file.
#pragma once

#include "server/config/options.hpp"

#include <map>

namespace raywire {

struct ConfigSources {
    std::filesystem::path file;                            ///< Empty: none.
    std::map<std::string, std::string, std::less<>> flags; ///< By `ServerOption::name`.
};

struct ConfigReading {
    ServerConfig config;
    std::vector<std::string> warnings;
};

/// Throws UsageError for a bad flag, and std::runtime_error, "file:line: cause", for the file.
ConfigReading read_config(const ConfigSources& sources);

} // namespace raywire
