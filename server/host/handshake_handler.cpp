#include "server/host/handshake_handler.hpp"

#include <fmt/core.h>

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr Rate request_rate{50ms, 80};
constexpr Rate handshake_rate{500ms, 32};
/// A cookie is good for one to two of these.
constexpr auto cookie_period = 10s;
constexpr std::size_t cookie_bytes = 16;
constexpr auto time_to_greet = 8s;
constexpr int most_greeting = 512;

} // namespace

HandshakeHandler::HandshakeHandler(const KeyPair& identity, ClientTable& clients,
                                   Counters& counters)
    : identity_(identity), cookie_key_(random_key()), clients_(&clients), counters_(&counters),
      requests_(request_rate), handshakes_(handshake_rate) {}

bool HandshakeHandler::allows(const Address& from, Time now) {
    const bool allowed = requests_.take(from, now);
    counters_->refused(Refusal::rate) += allowed ? 0 : 1;
    return allowed;
}

HandshakeHandler::Answer HandshakeHandler::answer_query(plain::Info info,
                                                        std::size_t request_size) {
    for (;; info.server.scores.pop_back()) {
        if (Answer answer = write_plain(info); answer.size() <= request_size) {
            return answer;
        }
        if (info.server.scores.empty()) {
            return {};
        }
    }
}

HandshakeHandler::Answer HandshakeHandler::answer_hello(const plain::Hello& hello,
                                                        std::size_t request_size,
                                                        const Address& from,
                                                        int connections_per_address, Time now) {
    Answer answer;
    if (hello.newest_version < oldest_protocol) {
        answer =
            refuse(hello, Refusal::version, "this server needs a newer Raywire: update your game");
    } else if (hello.oldest_version > newest_protocol) {
        answer = refuse(hello, Refusal::version,
                        "this server's Raywire is older than yours: ask its host to update it");
    } else if (auto expected = cookie(hello, from, now);
               constant_time_equal(hello.cookie, expected) ||
               constant_time_equal(hello.cookie, cookie(hello, from, now - cookie_period))) {
        return admit(hello, from, connections_per_address, now);
    } else {
        answer = write_plain(plain::Retry{hello.nonce, std::move(expected)});
    }
    return answer.size() <= request_size ? answer : Answer();
}

HandshakeHandler::Answer HandshakeHandler::refuse_outsider(const plain::Hello& hello,
                                                           std::size_t request_size) {
    const Answer answer =
        refuse(hello, Refusal::outsider,
               "this game is only for its host's network: ask them to host it for the internet");
    return answer.size() <= request_size ? answer : Answer();
}

std::vector<std::uint8_t> HandshakeHandler::cookie(const plain::Hello& hello, const Address& from,
                                                   Time when) const {
    std::array<std::uint8_t, 10> port_and_period{};
    store_little_endian(from.port, port_and_period.data());
    store_little_endian<std::uint64_t>(when.time_since_epoch() / cookie_period,
                                       &port_and_period[2]);
    const Digest mac = hmac_sha256(cookie_key_, {from.ip, port_and_period, hello.ephemeral});
    return {mac.begin(), mac.begin() + cookie_bytes};
}

HandshakeHandler::Answer HandshakeHandler::refuse(const plain::Hello& hello, Refusal why,
                                                  std::string reason) {
    ++counters_->refused(why);
    return write_plain(plain::Refuse{hello.nonce, std::move(reason)});
}

HandshakeHandler::Answer HandshakeHandler::admit(const plain::Hello& hello, const Address& from,
                                                 int connections_per_address, Time now) {
    const Address subscriber = from.subscriber();
    int from_there = 0;
    int greeting = 0;
    for (const Client* client : clients_->all()) {
        if (client->ephemeral == hello.ephemeral) {
            return client->accept_datagram;
        }
        from_there += !from.is_loopback() && client->address.subscriber() == subscriber ? 1 : 0;
        greeting += client->player == nullptr ? 1 : 0;
    }
    if (from_there >= connections_per_address) {
        return refuse(hello, Refusal::connections,
                      fmt::format("this server takes at most {} connections from one address",
                                  connections_per_address));
    }
    if (greeting >= most_greeting || !handshakes_.take(from, now)) {
        ++counters_->refused(Refusal::rate);
        return {}; // The client asks again soon.
    }

    const Terms terms{clients_->unused_id(), std::min(hello.newest_version, newest_protocol),
                      hello.features & supported_features()};
    const auto noise = noise_answer(hello.prologue(), hello.ephemeral, identity_,
                                    KeyPair::generate(), write_terms(terms));
    if (!noise) {
        ++counters_->refused(Refusal::malformed);
        return {};
    }
    return clients_
        ->add(std::make_unique<Client>(
            Client{.connection = Connection(Side::server, terms.seal_with(noise->keys)),
                   .compatibility = Compatibility(terms),
                   .address = from,
                   .last_heard = now,
                   .last_sent = now,
                   .deadline = now + time_to_greet,
                   .ephemeral = hello.ephemeral,
                   .accept_datagram = write_plain(plain::Accept{hello.nonce, noise->message})}))
        .accept_datagram;
}

} // namespace raywire
