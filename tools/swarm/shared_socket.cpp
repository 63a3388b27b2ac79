#include "tools/swarm/shared_socket.hpp"

namespace raywire::tool {

SharedSocket::SharedSocket(EventLoop& loop) : socket_(loop) {
    socket_.allow_segmentation();
}

Destination SharedSocket::to(const ServerAddress& server, std::vector<Address> addresses) {
    return {.label = server.where.text(),
            .addresses = std::move(addresses),
            .send = [this](const Address& to, Bytes datagram) { socket_.send_later(to, datagram); },
            .fingerprint = server.key};
}

void SharedSocket::remove(Session& session) {
    std::erase(sessions_, &session);
    std::erase_if(by_connection_,
                  [&session](const auto& entry) { return entry.second == &session; });
}

void SharedSocket::receive(Time now) {
    socket_.receive(
        [this, now](const Address& /*from*/, Bytes datagram) { dispatch(datagram, now); });
}

void SharedSocket::dispatch(Bytes datagram, Time now) {
    const auto id = connection_id_of(datagram);
    if (const auto known = id ? by_connection_.find(*id) : by_connection_.end();
        known != by_connection_.end()) {
        known->second->receive(datagram, now);
        return;
    }
    // A session ignores what is not its own: a handshake by its nonce, and the rest by its keys.
    for (Session* session : sessions_) {
        if (session->receive(datagram, now) && id) {
            by_connection_[*id] = session;
        }
    }
}

} // namespace raywire::tool
