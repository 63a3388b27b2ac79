// The dedicated server's life: its files, console, signals and metrics, wired to a runner.
#pragma once

#include "server/config/config.hpp"

namespace raywire {

/// Each returns the exit code, or throws std::runtime_error.
int serve(const ConfigSources& sources);
int check_config(const ConfigSources& sources);

} // namespace raywire
