#include "server/host/client_table.hpp"

namespace raywire {
namespace {

constexpr std::uint32_t slot_mask = 0x1FFF;
static_assert(slot_mask >= 2 * player_limit - 1, "room for players and for handshakes");

std::size_t slot_of(ConnectionId id) {
    return static_cast<std::uint32_t>(id) & slot_mask;
}

} // namespace

ConnectionId ClientTable::unused_id() const {
    const auto slot = std::find(slots_.begin(), slots_.end(), nullptr) - slots_.begin();
    return ConnectionId{(random_number() & ~slot_mask) | static_cast<std::uint32_t>(slot)};
}

Client& ClientTable::add(std::unique_ptr<Client> client) {
    const std::size_t slot = slot_of(client->connection.id());
    slots_.resize(std::max(slots_.size(), slot + 1));
    slots_[slot] = std::move(client);
    return *all_.emplace_back(slots_[slot].get());
}

void ClientTable::remove(const Client& client) {
    std::erase(all_, &client);
    slots_[slot_of(client.connection.id())].reset();
}

Client* ClientTable::find(ConnectionId id) const {
    Client* client = slot_of(id) < slots_.size() ? slots_[slot_of(id)].get() : nullptr;
    return client != nullptr && client->connection.id() == id ? client : nullptr;
}

void ClientTable::prefetch(ConnectionId id) const {
    if (slot_of(id) < slots_.size() && slots_[slot_of(id)] != nullptr) {
        slots_[slot_of(id)]->prefetch();
    }
}

Client* ClientTable::of_player(PlayerId id) const {
    const auto found = std::ranges::find_if(all_, [id](const Client* client) {
        return client->player != nullptr && client->player->id == id;
    });
    return found != all_.end() ? *found : nullptr;
}

} // namespace raywire
