#include "client/session/server_connection.hpp"

#include <fmt/core.h>

#include <utility>

namespace raywire {
namespace {

using namespace std::chrono_literals;

/// For acknowledgements, and for all else while there is no input to ride on.
constexpr auto keep_alive = 20ms;
/// A resting player's input comes more often than this, so nothing goes between.
constexpr auto keep_alive_after_input = 70ms;
constexpr auto dial_timeout = 4s;
constexpr auto redial_after = 3s;
constexpr auto silence_timeout = 4500ms;
/// With a ticket: half a minute of outage, and time to shake hands after it.
constexpr auto outage_timeout = 35s;
/// A longer frame counts only this much toward the timeout, since nothing was read during it.
constexpr Duration longest_counted_frame = 500ms;
constexpr std::size_t largest_backlog = 16 << 10;
constexpr int goodbye_copies = 3;
constexpr auto goodbye_time = 300ms;

PacketScratch& scratch() {
    thread_local PacketScratch shared;
    return shared;
}

} // namespace

ServerConnection::ServerConnection(Destination destination, ClientMessage greeting,
                                   Features offered, std::optional<Key> secret)
    : destination_(std::move(destination)), greeting_(std::move(greeting)), offered_(offered),
      secret_(secret), dialer_(std::in_place, destination_.addresses, offered) {}

const Packet* ServerConnection::receive(Bytes datagram, Time now) {
    set_time(now);
    if (const auto answer = dialer_ ? read_plain(datagram) : std::nullopt) {
        if (const auto accepted = dialer_->receive(*answer, destination_.send)) {
            accept(*accepted);
        } else if (dialer_->refusal() && count_ == 0) {
            // After an outage it is tried again: the refusal may be for the old connection's sake.
            give_up();
        }
        return nullptr;
    }
    const Packet* packet = connection_ && !server_let_go_
                               ? connection_->receive(datagram, now, Tick{}, scratch()).packet
                               : nullptr;
    if (packet == nullptr) {
        return nullptr;
    }
    if (ending_) {
        goodbye_until_ = packet->goodbye ? std::nullopt : goodbye_until_;
        return nullptr;
    }
    silence_ = {};
    owes_ack_ |= !packet->segments.empty() || packet->path_token != 0;
    path_token_ = packet->path_token != 0 ? packet->path_token : path_token_;
    if (packet->goodbye) {
        take_goodbye(*packet->goodbye);
    } else {
        dialer_.reset();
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
    const bool may_wait = last_had_input_ && !owes_ack_ && !ending_;
    const bool keep_alive_due =
        !last_sent_ || now >= *last_sent_ + (may_wait ? keep_alive_after_input : keep_alive);
    if (ending_) {
        goodbye_until_ = now < goodbye_until_ ? goodbye_until_ : std::nullopt;
        if (goodbye_until_ && keep_alive_due) {
            send_goodbye();
        }
        return;
    }
    if (silence_ > (count_ == 0 ? dial_timeout : secret_ ? outage_timeout : silence_timeout)) {
        give_up();
        return;
    }
    if (secret_ && !dialer_ && (server_let_go_ || silence_ > redial_after)) {
        dialer_.emplace(destination_.addresses, offered_);
    }
    if (dialer_) {
        dialer_->update(now, destination_.send);
    }
    if (is_open() && (keep_alive_due || (may_wait && connection_->has_segments_due(now)))) {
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
    if (is_open()) {
        for (int i = 0; i < goodbye_copies; ++i) {
            send_goodbye();
        }
        goodbye_until_ = now_.value_or(Time{}) + goodbye_time;
    }
    dialer_.reset();
    ending_ = std::move(ending);
}

void ServerConnection::set_time(Time now) {
    silence_ += std::min(now - now_.value_or(now), longest_counted_frame);
    now_ = now;
}

void ServerConnection::take_goodbye(const Goodbye& goodbye) {
    send_goodbye(); // A server that is stopping waits for it.
    server_let_go_ = true;
    if (!goodbye.may_return || !secret_) {
        end({goodbye.wants_password ? Ending::Cause::password : Ending::Cause::failed,
             goodbye.reason.empty() ? "the server closed the connection" : goodbye.reason});
    }
}

void ServerConnection::accept(const Dialer::Accepted& accepted) {
    if (is_open() && !compatibility_.has(feature::tickets)) {
        send_goodbye(); // Such a server would keep the old player beside the new.
    }
    dialer_.reset();
    connection_.emplace(Side::client, accepted.terms.seal_with(accepted.keys));
    address_ = accepted.address;
    compatibility_ = Compatibility(accepted.terms);
    ++count_;
    server_let_go_ = false;
    path_token_ = 0;
    silence_ = {};
    const Key& identity = accepted.server_identity;
    if (accepted.terms.version < oldest_protocol || accepted.terms.version > newest_protocol) {
        end({.sentence = "the server chose a protocol that this game lacks: update your game"});
    } else if (destination_.fingerprint && *destination_.fingerprint != Fingerprint::of(identity)) {
        end({.sentence = fmt::format("the server at {} has another key than the link names, so it "
                                     "was not joined: ask its host for a new link",
                                     destination_.label)});
    } else if (!destination_.trusts(identity)) {
        end({Ending::Cause::new_key,
             fmt::format("the key of {} has changed (it now starts {}), so the password was not "
                         "sent: the server was reinstalled, or someone is posing as it",
                         destination_.label, to_hex(Bytes(identity).first(8)))});
    } else {
        if (secret_) {
            std::get<message::Join>(greeting_).ticket = ticket_for(*secret_, identity);
        }
        tell(greeting_);
        last_sent_.reset();
    }
}

void ServerConnection::give_up() {
    if (dialer_ && dialer_->refusal()) {
        end({.sentence = *dialer_->refusal()});
    } else if (count_ == 0) {
        end({.sentence = fmt::format("no answer from {}: check the address, and that a server is "
                                     "running there with its UDP port open",
                                     destination_.label)});
    } else {
        // A goodbye that got through after all would give up the player's slot.
        server_let_go_ = true;
        end({Ending::Cause::lost,
             fmt::format("lost the connection to {}: the server stopped answering",
                         destination_.label)});
    }
}

void ServerConnection::send_goodbye() {
    const Goodbye goodbye;
    send_packet({.goodbye = &goodbye});
}

void ServerConnection::send_packet(Payload payload) {
    payload.path_token = std::exchange(path_token_, 0);
    destination_.send(address_, connection_->send(payload, now_.value_or(Time{}), scratch()));
    last_sent_ = now_;
    last_had_input_ = payload.input != nullptr;
    owes_ack_ = false;
}

} // namespace raywire
