// Asks servers what they are playing, and keeps one listing for each, however it was found.
#pragma once

#include "client/browser/query_queue.hpp"
#include "client/browser/server_listing.hpp"
#include "common/net/server_address.hpp"

namespace raywire {

/// Of the servers on masters' lists.
struct ListProgress {
    std::size_t answered = 0;
    std::size_t silent = 0;  ///< So far.
    std::size_t unasked = 0; ///< So far, or for good once it is over: see `QueryQueue`.
    bool is_over = true;
};

class ServerPoller {
public:
    using Id = std::size_t;

    /// Without scores a query has about a quarter of the size.
    ServerPoller(SendDatagram send, bool wants_scores)
        : send_(std::move(send)), wants_scores_(wants_scores) {}

    /// One that the player has named. It is shown whether it answers or not, and asked again and
    /// again once it has been `resolved`.
    Id add_named(const std::string& address, Source source);
    void resolved(Id id, const ServerAddress& name, std::vector<Address> addresses, Time now);
    void failed(Id id, std::string problem);
    /// It is asked once, or twice if it is silent, and shown only if it answers.
    void add_listed(const Address& address);
    /// A query to broadcast. Those who answer it are shown for as long as they go on doing so.
    std::vector<std::uint8_t> lan_query(Time now);

    void update(Time now);
    void receive(const Address& from, Bytes datagram, Time now);

    std::vector<ServerListing> listings() const;
    ListProgress progress() const;
    /// Goes up whenever `listings` or `progress` changes.
    std::uint64_t revision() const { return revision_; }

private:
    struct Entry {
        ServerListing listing;
        bool is_named = false;
        bool is_listed = false;
        bool is_duplicate = false; ///< Another entry stands for it.
        std::optional<Fingerprint> key;
        std::vector<Address> addresses;
        int queries = 0;
        Time next_query;
        Time gives_up = Time::max(); ///< Its answer is forgotten then, unless another has come.
    };
    struct Query {
        std::optional<Id> entry; ///< None for a broadcast.
        Time sent;
    };

    Id entry_at(const Address& address, Source source);
    std::vector<std::uint8_t> new_query(std::optional<Id> entry, Time now);
    void ask(Id id, Time now);
    void update_watched(Id id, Time now);
    void update_listed(Time now);

    SendDatagram send_;
    bool wants_scores_;
    std::vector<Entry> entries_;
    std::map<Address, Id> by_address_;
    std::vector<Id> watched_; ///< The named ones, and those on the LAN.
    QueryQueue queue_;
    std::deque<std::pair<Id, Time>> awaited_; ///< Listed ones, and when each counts as silent.
    std::map<std::uint32_t, Query> queries_;  ///< By nonce.
    std::uint64_t revision_ = 0;
};

} // namespace raywire
