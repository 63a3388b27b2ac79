#include "client/browser/query_queue.hpp"

#include "common/net/subnet.hpp"

namespace raywire {
namespace {

constexpr Duration query_interval =
    Duration(std::chrono::seconds{1}) / QueryQueue::queries_a_second;
constexpr int largest_burst = 8;

} // namespace

std::optional<Address> QueryQueue::pop(Time now) {
    while (now >= next_query_ && !waiting_.empty()) {
        const Address server = waiting_.front();
        waiting_.pop_front();
        const auto accounts = accounts_of(server);
        if (const auto spent = std::ranges::find(accounts, 0, &Account::credit);
            spent != accounts.end()) {
            (*spent)->held_back.push_back(server);
            continue;
        }
        for (Account* account : accounts) {
            --account->credit;
        }
        next_query_ = std::max(next_query_, now - query_interval * largest_burst) + query_interval;
        return server;
    }
    return std::nullopt;
}

void QueryQueue::answered(const Address& server) {
    for (Account* account : accounts_of(server)) {
        account->credit += 2;
        waiting_.insert(waiting_.end(), account->held_back.begin(), account->held_back.end());
        account->held_back.clear();
    }
}

std::array<QueryQueue::Account*, 2> QueryQueue::accounts_of(const Address& server) {
    const Address network = Subnet{server, server.is_v4() ? 24 : 48}.first();
    return {
        &addresses_.try_emplace(server.subscriber(), Account{unanswered_by_address}).first->second,
        &networks_.try_emplace(network, Account{unanswered_by_network}).first->second};
}

} // namespace raywire
