// The work that no server can avoid, measured on this machine.
#pragma once

namespace raywire::tool {

/// Microseconds of CPU for one 400-byte packet on loopback.
struct PacketCosts {
    double seal = 0;
    double send = 0;
    double receive = 0;

    /// For one player and one second: 30 packets out and 60 in. Opening those is not counted.
    double baseline() const { return 30 * (seal + send) + 60 * receive; }
};

PacketCosts measure_packet_costs();

inline PacketCosts mean_of(const PacketCosts& a, const PacketCosts& b) {
    return {(a.seal + b.seal) / 2, (a.send + b.send) / 2, (a.receive + b.receive) / 2};
}

} // namespace raywire::tool
