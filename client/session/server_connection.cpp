#include "client/session/server_connection.hpp"

#include <fmt/core.h>

#include <utility>

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr auto hello_interval = 150ms;
/// Also how soon the segments of a download are acknowledged.
constexpr auto keep_alive = 20ms;
constexpr auto dial_timeout = 4s;
constexpr auto silence_timeout = 4500ms;
/// A longer frame counts only this much toward the timeout, since nothing was read during it.
constexpr Duration longest_counted_frame = 500ms;
constexpr std::size_t largest_backlog = 16 << 10;
constexpr int goodbye_copies = 3;

PacketScratch& scratch() {
    thread_local PacketScratch shared;
    return shared;
}

} // namespace

ServerConnection::ServerConnection(Destination destination, ClientMessage greeting,
                                   Features offered)
    : destination_(std::move(destination)), greeting_(std::move(greeting)),
      ephemeral_(KeyPair::generate()), hello_{.nonce = random_number(),
                                              .features = offered,
                                              .ephemeral = ephemeral_.public_key} {}

const Packet* ServerConnection::receive(Bytes datagram, Time now) {
    set_time(now);
    if (ending_) {
        return nullptr;
    }
    if (!connection_) {
        if (const auto answer = read_plain(datagram)) {
            receive_plain(*answer);
        }
        return nullptr;
    }
    const Packet* packet = connection_->receive(datagram, now, Tick{}, scratch()).packet;
    if (packet == nullptr) {
        return nullptr;
    }
    silence_ = {};
    path_token_ = packet->path_token != 0 ? packet->path_token : path_token_;
    if (const auto& goodbye = packet->goodbye) {
        ending_ = {goodbye->wants_password ? Ending::Cause::password : Ending::Cause::failed,
                   goodbye->reason.empty() ? "the server closed the connection" : goodbye->reason};
    }
    return packet;
}

std::optional<Bytes> ServerConnection::next_message() {
    const auto message = connection_->inbox().pop();
    if (connection_->inbox().broken()) {
        end({.sentence = "the server sent a message that is too large"});
    }
    return message;
}

void ServerConnection::update(Time now) {
    set_time(now);
    if (ending_) {
        return;
    }
    const auto waited = [&](Duration interval) {
        return !last_sent_ || now >= *last_sent_ + interval;
    };
    if (!connection_ && silence_ > dial_timeout) {
        end({.sentence = fmt::format("no answer from {}: check the address, and that a server is "
                                     "running there with its UDP port open",
                                     destination_.label)});
    } else if (silence_ > silence_timeout) {
        end({.sentence = fmt::format("lost the connection to {}: the server stopped answering",
                                     destination_.label)});
    } else if (!connection_ && waited(hello_interval)) {
        send_hello();
    } else if (connection_ && waited(keep_alive)) {
        send_packet({});
    }
}

void ServerConnection::send(const Input& input, Time now) {
    set_time(now);
    send_packet({.input = &input});
    if (connection_->has_segments_due(now)) {
        send_packet({});
    }
}

void ServerConnection::tell(const ClientMessage& message) {
    if (is_open() && connection_->outbox().backlog() < largest_backlog) {
        connection_->outbox().push(write_client_message(message, builder_));
    }
}

void ServerConnection::end(Ending ending) {
    if (ending_) {
        return;
    }
    const Goodbye goodbye;
    for (int i = 0; connection_ && i < goodbye_copies; ++i) {
        send_packet({.goodbye = &goodbye});
    }
    ending_ = std::move(ending);
}

void ServerConnection::set_time(Time now) {
    silence_ += std::min(now - now_.value_or(now), longest_counted_frame);
    now_ = now;
}

void ServerConnection::receive_plain(const Plain& answer) {
    const std::uint32_t nonce = std::visit([](const auto& body) { return body.nonce; }, answer);
    const std::uint32_t index = nonce - hello_.nonce;
    if (index >= destination_.addresses.size()) {
        return;
    }
    if (const auto* retry = std::get_if<plain::Retry>(&answer)) {
        destination_.addresses = {destination_.addresses[index]};
        hello_.nonce = nonce;
        if (std::exchange(hello_.cookie, retry->cookie).empty()) {
            send_hello();
        }
    } else if (const auto* refusal = std::get_if<plain::Refuse>(&answer)) {
        end({.sentence = refusal->reason.empty() ? "the server refused" : refusal->reason});
    } else if (const auto* acceptance = std::get_if<plain::Accept>(&answer)) {
        destination_.addresses = {destination_.addresses[index]};
        hello_.nonce = nonce;
        accept(*acceptance);
    }
}

void ServerConnection::accept(const plain::Accept& answer) {
    const auto result = noise_finish(hello_.prologue(), ephemeral_, answer.noise);
    const auto terms = result ? read_terms(result->payload) : std::nullopt;
    if (!terms) {
        return;
    }
    connection_.emplace(Side::client, terms->connection, result->keys);
    compatibility_ = Compatibility(*terms);
    silence_ = {};
    if (terms->version < oldest_protocol || terms->version > newest_protocol) {
        end({.sentence = "the server chose a protocol that this game lacks: update your game"});
    } else if (!destination_.trusts(result->server_identity)) {
        end({Ending::Cause::new_key,
             fmt::format("the key of {} has changed (it now starts {}), so the password was not "
                         "sent: the server was reinstalled, or someone is posing as it",
                         destination_.label, to_hex(Bytes(result->server_identity).first(8)))});
    } else {
        tell(std::exchange(greeting_, {}));
        last_sent_.reset();
    }
}

void ServerConnection::send_hello() {
    plain::Hello hello = hello_;
    for (const Address& address : destination_.addresses) {
        destination_.send(address, write_plain(hello));
        ++hello.nonce;
    }
    last_sent_ = now_;
}

void ServerConnection::send_packet(Payload payload) {
    payload.path_token = std::exchange(path_token_, 0);
    destination_.send(destination_.addresses.front(),
                      connection_->send(payload, now_.value_or(Time{}), scratch()));
    last_sent_ = now_;
}

} // namespace raywire
