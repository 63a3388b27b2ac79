#include "server/host/client_table.hpp"

#include "common/net/prefetch.hpp"

namespace raywire {
namespace {

constexpr std::uint32_t place_mask = 0x1FFF;
static_assert(place_mask >= 2 * player_limit - 1, "room for players and for handshakes");

std::size_t place_of(ConnectionId id) {
    return static_cast<std::uint32_t>(id) & place_mask;
}

} // namespace

ConnectionId ClientTable::unused_id() const {
    const auto place = std::find(places_.begin(), places_.end(), nullptr) - places_.begin();
    return ConnectionId{(random_number() & ~place_mask) | static_cast<std::uint32_t>(place)};
}

Client& ClientTable::add(std::unique_ptr<Client> client) {
    const std::size_t place = place_of(client->connection.id());
    places_.resize(std::max(places_.size(), place + 1));
    places_[place] = std::move(client);
    return *all_.emplace_back(places_[place].get());
}

void ClientTable::remove(const Client& client) {
    std::erase(all_, &client);
    places_[place_of(client.connection.id())].reset();
}

Client* ClientTable::find(ConnectionId id) const {
    Client* client = place_of(id) < places_.size() ? places_[place_of(id)].get() : nullptr;
    return client != nullptr && client->connection.id() == id ? client : nullptr;
}

void ClientTable::prefetch(ConnectionId id) const {
    if (place_of(id) < places_.size() && places_[place_of(id)] != nullptr) {
        prefetch_object(*places_[place_of(id)]);
    }
}

Client* ClientTable::of_player(PlayerId id) const {
    const auto found = std::ranges::find_if(all_, [id](const Client* client) {
        return client->player != nullptr && client->player->id == id;
    });
    return found != all_.end() ? *found : nullptr;
}

} // namespace raywire
