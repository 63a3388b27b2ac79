#include "tools/cli/swarm.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <cmath>

namespace raywire::tool {
namespace {

void report(const SwarmTally& tally, bool as_json) {
    const auto rate = [&tally](std::uint64_t count) {
        const double exact =
            tally.seconds_played > 0 ? static_cast<double>(count) / tally.seconds_played : 0;
        return std::round(100 * exact) / 100;
    };
    const nlohmann::ordered_json json = {{"joined", tally.joined},
                                         {"dropped", tally.dropped},
                                         {"failed", tally.failed},
                                         {"abandoned", tally.abandoned},
                                         {"snapshots", tally.snapshots},
                                         {"snapshots_per_second", rate(tally.snapshots)},
                                         {"bytes_down_per_second", rate(tally.bytes_down)},
                                         {"corrections", tally.corrections}};
    if (as_json) {
        fmt::print("{}\n", json.dump(2));
        return;
    }
    fmt::print("{} joined, {} dropped, {} could not join\n"
               "each got {} snapshots and {:.0f} bytes a second\n"
               "{} of {} snapshots corrected a prediction\n",
               tally.joined, tally.dropped, tally.failed, rate(tally.snapshots),
               rate(tally.bytes_down), tally.corrections, tally.snapshots);
}

} // namespace

int swarm(const SwarmOptions& options) {
    const SwarmTally tally = run_swarm(options);
    report(tally, options.json);
    if (tally.joined == 0) {
        throw std::runtime_error(tally.last_problem.empty() ? "no one joined" : tally.last_problem);
    }
    if (!tally.last_problem.empty()) {
        fmt::print(stderr, "the last problem: {}\n", tally.last_problem);
    }
    return 0;
}

} // namespace raywire::tool
