// Rate limiting with token buckets: for one sender, and for each source address.
#pragma once

#include "common/net/crypto.hpp"
#include "common/rules/units.hpp"

#include <vector>

namespace raywire {

/// `burst` at once, and then one each `interval`.
struct Rate {
    Duration interval;
    int burst = 1;
};

/// A token bucket, kept as the time at which it is full again.
class TokenBucket {
public:
    bool has_token(Rate rate, Time now) const {
        return full_at_ <= now + rate.interval * (rate.burst - 1);
    }
    /// With a `count`, what the bucket lacks is owed.
    bool take(Rate rate, Time now, int count = 1) {
        if (!has_token(rate, now)) {
            return false;
        }
        spend(rate, now, count);
        return true;
    }
    /// Takes them whether it has any or not.
    void spend(Rate rate, Time now, int count) {
        full_at_ = std::max(full_at_, now) + rate.interval * count;
    }

private:
    Time full_at_ = Time::min();
};

/// A token bucket for each address, in a hash table of fixed size. Addresses that collide share a
/// limit, but the hash is keyed, so no one can choose a collision. Loopback has no limit.
class AddressRateLimiter {
public:
    explicit AddressRateLimiter(Rate rate) : rate_(rate), key_(random_key()), table_(16384) {}

    bool has_token(const Address& address, Time now) const {
        return address.is_loopback() || table_[slot_of(address)].has_token(rate_, now);
    }
    bool take(const Address& address, Time now) {
        return address.is_loopback() || table_[slot_of(address)].take(rate_, now);
    }

private:
    std::size_t slot_of(const Address& address) const {
        return keyed_hash(key_, address.subscriber().ip) % table_.size();
    }

    Rate rate_;
    Key key_;
    std::vector<TokenBucket> table_;
};

} // namespace raywire
