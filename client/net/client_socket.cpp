#include "client/net/client_socket.hpp"

namespace raywire {

ClientSocket::ClientSocket(EventLoop& loop, Duration lag, float loss) : socket_(loop) {
    if (lag > Duration{} || loss > 0) {
        const LinkFaults faults{.delay = lag / 2, .loss = loss};
        faults_ = std::make_unique<Faults>(
            Faults{SimulatedLink(faults, random_number()), SimulatedLink(faults, random_number())});
    }
}

Destination ClientSocket::to(const ServerAddress& server, std::vector<Address> addresses) {
    const auto send = [this](const Address& to, Bytes datagram) {
        if (faults_ != nullptr) {
            faults_->out.send(to, datagram, now_);
            send_due(now_);
        } else {
            socket_.send(to, datagram);
        }
    };
    return {.label = server.where.text(),
            .addresses = std::move(addresses),
            .send = send,
            .fingerprint = server.key};
}

void ClientSocket::receive(Time now, const std::function<void(Bytes)>& handle) {
    now_ = now;
    const auto pass_on = [&handle](const Address& /*from*/, Bytes datagram) { handle(datagram); };
    if (faults_ == nullptr) {
        socket_.receive(pass_on);
        return;
    }
    send_due(now);
    socket_.receive(
        [this](const Address& from, Bytes datagram) { faults_->in.send(from, datagram, now_); });
    faults_->in.deliver(now, pass_on);
}

void ClientSocket::drain() {
    if (faults_ != nullptr) {
        send_due(Time::max());
    }
}

void ClientSocket::send_due(Time now) {
    faults_->out.deliver(now,
                         [this](const Address& to, Bytes datagram) { socket_.send(to, datagram); });
}

} // namespace raywire
