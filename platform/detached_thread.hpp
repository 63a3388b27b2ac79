// Starts a thread that nobody waits for.
#pragma once

#include <functional>

namespace raywire {

/// Use this in place of `std::thread::detach`, which is unsafe on Windows. The job must own what it
/// uses.
void run_detached(std::function<void()> job);

} // namespace raywire
