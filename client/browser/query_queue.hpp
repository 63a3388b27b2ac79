// Decides when each listed server is asked, so that no list can aim a flood at anyone.
//
// A list is a stranger's word, and may name thousands of ports of one victim. So an address, and
// the network around it, is sent only a few queries that it does not answer. Each answer earns one
// more.
#pragma once

#include "common/net/datagram.hpp"
#include "common/rules/units.hpp"

#include <deque>
#include <map>

namespace raywire {

class QueryQueue {
public:
    static constexpr int queries_a_second = 250;
    static constexpr int unanswered_by_address = 32;
    static constexpr int unanswered_by_network = 128; ///< An IPv4 /24, or an IPv6 /48.

    void push(const Address& server) { waiting_.push_back(server); }
    /// A server that may be asked now.
    std::optional<Address> pop(Time now);
    void answered(const Address& server);

    std::size_t waiting() const { return waiting_.size(); }

private:
    struct Account {
        int credit = 0;
        std::vector<Address> held_back; ///< Until the next answer from there.
    };

    std::array<Account*, 2> accounts_of(const Address& server);

    std::deque<Address> waiting_;
    std::map<Address, Account> addresses_;
    std::map<Address, Account> networks_;
    Time next_query_;
};

} // namespace raywire
