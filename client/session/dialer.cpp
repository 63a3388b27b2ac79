#include "client/session/dialer.hpp"

#include <utility>

namespace raywire {
namespace {

constexpr Duration hello_interval = std::chrono::milliseconds{150};

} // namespace

Dialer::Dialer(std::vector<Address> addresses, Features offered)
    : addresses_(std::move(addresses)),
      ephemeral_(KeyPair::generate()), hello_{.nonce = random_number(),
                                              .features = offered & supported_features(),
                                              .ephemeral = ephemeral_.public_key} {}

void Dialer::update(Time now, const SendDatagram& send) {
    if (!last_sent_ || now >= *last_sent_ + hello_interval) {
        send_hello(send);
        last_sent_ = now;
    }
}

std::optional<Dialer::Accepted> Dialer::receive(const Plain& answer, const SendDatagram& send) {
    const std::uint32_t nonce = std::visit([](const auto& body) { return body.nonce; }, answer);
    const std::uint32_t index = nonce - hello_.nonce;
    if (index >= addresses_.size()) {
        return std::nullopt;
    }
    if (const auto* retry = std::get_if<plain::Retry>(&answer)) {
        addresses_ = {addresses_[index]};
        hello_.nonce = nonce;
        if (std::exchange(hello_.cookie, retry->cookie).empty()) {
            send_hello(send);
        }
    } else if (const auto* refuse = std::get_if<plain::Refuse>(&answer)) {
        refusal_ = refuse->reason.empty() ? "the server refused" : refuse->reason;
    } else if (const auto* accept = std::get_if<plain::Accept>(&answer)) {
        const auto result = noise_finish(hello_.prologue(), ephemeral_, accept->noise);
        if (auto terms = result ? read_terms(result->payload) : std::nullopt) {
            terms->features &= hello_.features; // No server may pick a cipher that cannot run here.
            return Accepted{addresses_[index], *terms, result->keys, result->server_identity};
        }
    }
    return std::nullopt;
}

void Dialer::send_hello(const SendDatagram& send) const {
    plain::Hello hello = hello_;
    for (const Address& address : addresses_) {
        send(address, write_plain(hello));
        ++hello.nonce;
    }
}

} // namespace raywire
