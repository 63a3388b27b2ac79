// The client's side of the handshake, with all of a server's addresses at once.
#pragma once

#include "common/net/plain.hpp"
#include "common/rules/units.hpp"

namespace raywire {

class Dialer {
public:
    struct Accepted {
        Address address;
        Terms terms;
        SessionKeys keys;
        Key server_identity{};
    };

    Dialer(std::vector<Address> addresses, Features offered);

    /// Sends the Hello, and again until it is answered.
    void update(Time now, const SendDatagram& send);
    std::optional<Accepted> receive(const Plain& answer, const SendDatagram& send);
    /// The server's sentence, once it has refused.
    const std::optional<std::string>& refusal() const { return refusal_; }

private:
    void send_hello(const SendDatagram& send) const;

    std::vector<Address> addresses_; ///< The first to answer is kept.
    KeyPair ephemeral_;
    /// Address i is sent `hello_.nonce` + i, which tells whose answer comes back.
    plain::Hello hello_;
    std::optional<Time> last_sent_;
    std::optional<std::string> refusal_;
};

} // namespace raywire
