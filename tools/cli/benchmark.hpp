// `raywire-tool benchmark`: what a crowd costs the server, beside the least that it could.
//
// The real server runs on a thread of this process, and a swarm in another process, over loopback.
#pragma once

namespace raywire::tool {

struct BenchmarkOptions {
    int players = 512;
    int size = 0; ///< 0: as dense as 512 players on 128 by 128 cells.
    float walls_percent = 15;
    double seconds = 10;
    bool fight = false;
    int enemies = 0;      ///< With any, it is co-op.
    bool endless = false; ///< The players run through an endless city, all far apart.
};

int benchmark(const BenchmarkOptions& options);

} // namespace raywire::tool
