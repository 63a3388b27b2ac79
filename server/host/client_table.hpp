// The connections of a server, found by their ids.
#pragma once

#include "server/host/client.hpp"

namespace raywire {

class ClientTable {
public:
    /// An id for the next `add`. Its low bits are a slot in the table, and the rest are random.
    ConnectionId unused_id() const;
    Client& add(std::unique_ptr<Client> client);
    void remove(const Client& client);

    Client* find(ConnectionId id) const;
    void prefetch(ConnectionId id) const;
    Client* of_player(PlayerId id) const;
    std::span<Client* const> all() const { return all_; }

private:
    std::vector<std::unique_ptr<Client>> slots_;
    std::vector<Client*> all_;
};

} // namespace raywire
