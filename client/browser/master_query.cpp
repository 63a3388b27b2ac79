#include "client/browser/master_query.hpp"

#include "common/discovery/master_protocol.hpp"
#include "common/net/subnet.hpp"

#include <utility>

namespace raywire {
namespace {

constexpr int most_list_requests = 3;
constexpr std::chrono::seconds wait_for_list{1};
/// Parts may overtake each other, and some masters end each one as if it were the last.
constexpr std::chrono::milliseconds wait_after_last_part{250};

bool may_list(const Address& master, const Address& server) {
    if (server.port == 0 || !is_unicast(server)) {
        return false;
    }
    return server.is_loopback() ? master.is_loopback() : is_public(server) || !is_public(master);
}

} // namespace

void MasterQuery::update(Time now, const SendDatagram& send) {
    if (is_done_ || now < deadline_) {
        return;
    }
    is_done_ = has_answered_ || requests_ == most_list_requests;
    if (!is_done_) {
        for (const Address& address : addresses_) {
            send(address, master::write_getservers());
        }
        ++requests_;
        deadline_ = now + wait_for_list;
    }
}

std::vector<Address> MasterQuery::receive(const Address& from, Bytes datagram, Time now) {
    auto part = master::is_sender(addresses_, from) && !is_done_ ? master::read_list_part(datagram)
                                                                 : std::nullopt;
    if (!part) {
        return {};
    }
    std::vector<Address>& servers = part->servers;
    std::erase_if(servers, [&from](const Address& server) { return !may_list(from, server); });
    servers.resize(std::min(servers.size(), most_servers - servers_));
    servers_ += servers.size();
    // Parts that bring nothing do not keep it waiting.
    if (!std::exchange(has_answered_, true) || !servers.empty()) {
        deadline_ = now + (part->is_last ? wait_after_last_part : Duration(wait_for_list));
    }
    return std::move(servers);
}

} // namespace raywire
