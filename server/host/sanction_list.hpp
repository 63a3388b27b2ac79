// Those who are muted, or were voted out, so that joining again does not undo it.
#pragma once

#include "server/host/client_table.hpp"

#include <deque>

namespace raywire {

class SanctionList {
public:
    /// It sticks to the client's ticket, and to its address unless another of `clients` shares
    /// that.
    void add(const Client& client, const ClientTable& clients, Time until = Time::max()) {
        const Address subscriber = client.address.subscriber();
        const bool is_shared = std::ranges::any_of(clients.all(), [&](const Client* other) {
            return other != &client && other->player != nullptr &&
                   other->address.subscriber() == subscriber;
        });
        if (sanctions_.size() == capacity) {
            sanctions_.pop_front();
        }
        sanctions_.push_back(
            {client.member.ticket, is_shared ? std::nullopt : std::optional(subscriber), until});
    }

    bool covers(const Client& client, Time now) const {
        return std::ranges::any_of(sanctions_, [&](const Sanction& sanction) {
            return now < sanction.until && sanction.is_of(client);
        });
    }

    void lift(const Client& client) {
        std::erase_if(sanctions_, [&](const Sanction& sanction) { return sanction.is_of(client); });
    }

private:
    static constexpr std::size_t capacity = 1024;

    struct Sanction {
        std::optional<Ticket> ticket;
        std::optional<Address> subscriber;
        Time until;

        bool is_of(const Client& client) const {
            return (ticket && ticket == client.member.ticket) ||
                   subscriber == client.address.subscriber();
        }
    };

    std::deque<Sanction> sanctions_;
};

} // namespace raywire
