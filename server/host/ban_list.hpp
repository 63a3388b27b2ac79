// The addresses that may not play here.
#pragma once

#include "common/net/datagram.hpp"

#include <map>

namespace raywire {

/// A ban covers one IPv4 address or one IPv6 /64.
class BanList {
public:
    static constexpr std::size_t capacity = 50'000;

    struct Ban {
        std::string name; ///< Of the player, where there was one.
        std::string reason;

        /// For the one who is banned.
        std::string sentence() const {
            return "you are banned from this server" + (reason.empty() ? "" : ": " + reason);
        }
        bool operator==(const Ban&) const = default;
    };

    /// False where the list is full.
    bool add(const Address& address, Ban ban) {
        if (bans_.size() >= capacity) {
            return false;
        }
        bans_.insert_or_assign(address.subscriber(), std::move(ban));
        return true;
    }
    bool remove(const Address& address) { return bans_.erase(address.subscriber()) > 0; }

    const Ban* find(const Address& address) const {
        const auto found = bans_.find(address.subscriber());
        return found != bans_.end() ? &found->second : nullptr;
    }
    const std::map<Address, Ban>& all() const { return bans_; }

private:
    std::map<Address, Ban> bans_;
};

} // namespace raywire
