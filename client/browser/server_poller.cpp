#include "client/browser/server_poller.hpp"

#include "common/net/plain.hpp"
#include "common/text/printable.hpp"

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr Duration first_poll_interval = 500ms;
constexpr Duration poll_interval = 1500ms;
constexpr Duration wait_for_first_answer = 3s;
constexpr Duration wait_for_next_answer = 5s;
constexpr Duration wait_for_listed = 1s;
constexpr int queries_for_listed = 2;
constexpr std::size_t most_watched = 512;

} // namespace

ServerPoller::Id ServerPoller::add_named(const std::string& address, Source source) {
    Entry& entry = entries_.emplace_back(
        Entry{.listing = {address, source, printable(address)}, .is_named = true});
    entry.listing.fold_case();
    watched_.push_back(entries_.size() - 1);
    ++revision_;
    return watched_.back();
}

void ServerPoller::resolved(Id id, const ServerAddress& name, std::vector<Address> addresses,
                            Time now) {
    Entry& entry = entries_[id];
    entry.listing.place = name.where.text();
    entry.key = name.key;
    entry.addresses = std::move(addresses);
    entry.gives_up = now + wait_for_first_answer;
    entry.listing.fold_case();
    ++revision_;
    for (const Address& address : entry.addresses) {
        Id& owner = by_address_.try_emplace(address, id).first->second;
        const Entry& other = entries_[owner];
        // Of two links with different keys, only joining tells which is right.
        if (owner == id || (other.key && entry.key && other.key != entry.key)) {
            continue;
        }
        const bool other_stays = other.is_named && !other.is_duplicate && owner < id;
        Entry& kept = entries_[other_stays ? owner : id];
        Entry& merged = entries_[other_stays ? id : owner];
        merged.is_duplicate = true;
        kept.listing.source = std::min(kept.listing.source, merged.listing.source);
        kept.listing.fold_case();
        if (other_stays) {
            return;
        }
        owner = id;
    }
}

void ServerPoller::failed(Id id, std::string problem) {
    entries_[id].listing.problem = std::move(problem);
    ++revision_;
}

void ServerPoller::add_listed(const Address& address) {
    if (!by_address_.contains(address)) {
        entries_[entry_at(address, Source::listed)].is_listed = true;
        queue_.push(address);
        ++revision_;
    }
}

std::vector<std::uint8_t> ServerPoller::lan_query(Time now) {
    return new_query(std::nullopt, now);
}

void ServerPoller::update(Time now) {
    std::erase_if(queries_, [now](const auto& query) {
        return now > query.second.sent + wait_for_first_answer;
    });
    for (const Id id : watched_) {
        update_watched(id, now);
    }
    update_listed(now);
}

void ServerPoller::receive(const Address& from, Bytes datagram, Time now) {
    auto message = read_plain(datagram);
    auto* answer = message ? std::get_if<plain::Info>(&*message) : nullptr;
    const auto found = answer != nullptr ? queries_.find(answer->nonce) : queries_.end();
    if (found == queries_.end()) {
        return;
    }
    const Query query = found->second;
    if (query.entry) {
        queries_.erase(found);
    } else if (watched_.size() >= most_watched && !by_address_.contains(from)) {
        return;
    }
    const Id id = query.entry ? *query.entry : entry_at(from, Source::lan);
    Entry& entry = entries_[id];
    ServerListing& listing = entry.listing;
    if (query.entry && entry.is_listed && !listing.info) {
        queue_.answered(entry.addresses.front());
    }
    if (!query.entry) {
        listing.source = Source::lan;
        if (std::ranges::find(watched_, id) == watched_.end()) {
            watched_.push_back(id);
        }
    }
    const float ping_ms = 1000 * Seconds(now - query.sent).count();
    listing.ping_ms = listing.info ? std::min(listing.ping_ms, ping_ms) : ping_ms;
    listing.info = std::move(answer->server);
    listing.problem.clear();
    listing.fold_case();
    entry.gives_up = now + wait_for_next_answer;
    ++revision_;
}

std::vector<ServerListing> ServerPoller::listings() const {
    std::vector<ServerListing> shown;
    for (const Entry& entry : entries_) {
        if (!entry.is_duplicate && (entry.is_named || entry.listing.info)) {
            shown.push_back(entry.listing);
        }
    }
    return shown;
}

ListProgress ServerPoller::progress() const {
    ListProgress progress{.is_over = queue_.waiting() == 0};
    for (const Entry& entry : entries_) {
        if (entry.is_listed && !entry.is_duplicate) {
            ++(entry.listing.info  ? progress.answered
               : entry.queries > 0 ? progress.silent
                                   : progress.unasked);
        }
    }
    for (const auto& [id, deadline] : awaited_) {
        progress.is_over &= entries_[id].listing.info.has_value();
    }
    return progress;
}

ServerPoller::Id ServerPoller::entry_at(const Address& address, Source source) {
    const auto [found, is_new] = by_address_.try_emplace(address, entries_.size());
    if (is_new) {
        entries_.push_back(
            {.listing = {address.text(), source, address.text()}, .addresses = {address}});
    }
    return found->second;
}

std::vector<std::uint8_t> ServerPoller::new_query(std::optional<Id> entry, Time now) {
    // Random, so that only one who was sent the query can answer it.
    const std::uint32_t nonce = random_number();
    queries_[nonce] = {entry, now};
    return write_plain(plain::Query{nonce, wants_scores_});
}

void ServerPoller::ask(Id id, Time now) {
    const auto query = new_query(id, now);
    for (const Address& address : entries_[id].addresses) {
        send_(address, query);
    }
    ++entries_[id].queries;
}

void ServerPoller::update_watched(Id id, Time now) {
    Entry& entry = entries_[id];
    ServerListing& listing = entry.listing;
    if (now >= entry.gives_up) {
        entry.gives_up = Time::max();
        listing.info.reset();
        listing.problem = "no answer: check the address, and that the server is running";
        listing.fold_case();
        ++revision_;
    }
    if (entry.is_named && !entry.is_duplicate && !entry.addresses.empty() &&
        now >= entry.next_query) {
        ask(id, now);
        const bool is_new = !listing.info && listing.problem.empty();
        entry.next_query = now + (is_new ? first_poll_interval : poll_interval);
    }
}

void ServerPoller::update_listed(Time now) {
    for (; !awaited_.empty() && now >= awaited_.front().second; awaited_.pop_front()) {
        const Entry& entry = entries_[awaited_.front().first];
        if (!entry.listing.info && entry.queries < queries_for_listed) {
            queue_.push(entry.addresses.front());
        }
        ++revision_;
    }
    const std::size_t waited = queue_.waiting();
    while (const auto address = queue_.pop(now)) {
        if (const Id id = by_address_.at(*address); !entries_[id].is_named) {
            ask(id, now);
            awaited_.emplace_back(id, now + wait_for_listed);
        }
    }
    revision_ += queue_.waiting() != waited ? 1 : 0;
}

} // namespace raywire
