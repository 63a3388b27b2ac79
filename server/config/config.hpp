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
    bool file_is_empty = false;
};

/// Throws UsageError for a bad flag, and std::runtime_error, "file:line: cause", for the file. A
/// secret that was given but did not arrive is an error too. No message holds a secret.
ConfigReading read_config(const ConfigSources& sources);

/// What a reload does to the secrets, for the operator. Throws std::runtime_error where it would
/// remove the password only because the file is empty, as it is while an editor saves it.
std::vector<std::string> secret_changes(const ServerSettings& before, const ConfigReading& after);

} // namespace raywire
