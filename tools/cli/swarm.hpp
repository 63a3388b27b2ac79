// `raywire-tool swarm`: runs one, and reports on it.
#pragma once

#include "tools/swarm/swarm.hpp"

namespace raywire::tool {

int swarm(const SwarmOptions& options);

} // namespace raywire::tool
