// Fetches one master's list, and keeps of it only what may be asked.
#pragma once

#include "common/net/datagram.hpp"
#include "common/rules/units.hpp"

#include <vector>

namespace raywire {

class MasterQuery {
public:
    /// As many as dpmaster holds unless it is told otherwise.
    static constexpr std::size_t most_servers = 4096;

    /// `addresses` are the master's.
    explicit MasterQuery(std::vector<Address> addresses) : addresses_(std::move(addresses)) {}

    void update(Time now, const SendDatagram& send);
    /// The servers in `datagram`, if it is from the master. A list cannot point into a network that
    /// is more private than the master's own, nor at many machines at once.
    std::vector<Address> receive(const Address& from, Bytes datagram, Time now);

    bool is_done() const { return is_done_; }
    bool has_answered() const { return has_answered_; }

private:
    std::vector<Address> addresses_;
    int requests_ = 0;
    Time deadline_;
    std::size_t servers_ = 0;
    bool has_answered_ = false;
    bool is_done_ = false;
};

} // namespace raywire
