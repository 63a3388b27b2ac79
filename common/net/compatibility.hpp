// The one place that adapts to an older peer, so that the rules never ask who is listening.
//
// What the peer can ignore is left out, and what it can be shown as something else is replaced.
// Only a match that it cannot play at all is refused.
#pragma once

#include "common/net/level_pack.hpp"
#include "common/net/plain.hpp"

namespace raywire {

class Compatibility {
public:
    explicit Compatibility(const Terms& agreed = {.features = known_features});

    /// Whether nothing needs adapting.
    bool is_current() const {
        return version_ == newest_protocol && has(known_features & ~feature::aes_gcm);
    }
    bool has(Features wanted) const { return (features_ & wanted) == wanted; }

    /// How many rows of the item table, and how many weapons, both sides have.
    std::size_t item_count() const { return item_count_; }
    std::size_t weapon_count() const { return count_items(&ItemSpec::weapon, item_count_); }

    /// Which text of a map the peer can read.
    MapDialect map_dialect() const;
    /// A sentence that asks for an update, where the peer cannot play `map` by `rules`.
    std::optional<std::string> refusal(const Map& map, const Rules& rules) const;

    void adapt(Snapshot& snapshot) const;
    void adapt(ServerMessage& message) const;

private:
    Weapon as_known(Weapon weapon) const {
        return item_row(weapon) < item_count_ ? weapon : sidearm;
    }
    void adapt_weapon(std::uint8_t& value) const;
    /// These are false where the entity or the effect must be left out.
    bool adapt_pickup(std::uint8_t& value) const;
    bool adapt(Entity& entity) const;
    bool adapt(Effect& effect) const;

    std::uint16_t version_;
    Features features_;
    std::size_t item_count_ = 0;
};

} // namespace raywire
