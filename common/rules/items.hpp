// The item table: the rules of every weapon and pickup. client/view/item_looks.cpp has their looks
// and sounds.
#pragma once

#include "common/rules/keys.hpp"
#include "common/rules/units.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <optional>
#include <stdexcept>
#include <string_view>

namespace raywire {

constexpr Fixed hitscan_range = cells(96);
/// The most that a projectile may fly in a tick.
constexpr Fixed fastest_projectile = cells(0.5);

struct PickupSpec {
    std::chrono::seconds respawn{8};
    int health = 0;
    bool ammo = false; ///< Gives each weapon that is carried its `pickup_ammo`.
    bool clip = false; ///< Gives each its `clip_ammo`.
    Lock key = Lock::none;
    bool treasure = false;

    constexpr bool is_for_coop() const { return key != Lock::none || treasure; }
};

struct WeaponSpec {
    std::uint8_t cooldown = 0; ///< Ticks from one shot to the next.
    std::uint8_t reload = 0;   ///< Ticks to refill itself when empty. 0: it needs pickups.
    std::uint8_t max_ammo = 0;
    std::uint8_t pickup_ammo = 0;
    std::uint8_t clip_ammo = 0;
    int damage = 0;            ///< Of one pellet, or at the middle of a blast.
    int pellets = 1;           ///< Hitscan rays in one shot. 0: it fires a projectile.
    int pellet_gap = 0;        ///< The angle between neighbouring pellets.
    int scatter = 0;           ///< The most that a shot strays from the aim, as an angle.
    Fixed projectile_step = 0; ///< How far its projectile flies in a tick.
    Fixed blast_radius = 0;

    /// Bots draw it between these distances, and then try to keep `ideal_range`.
    Fixed min_range = 0;
    Fixed ideal_range = cells(4.5);
    Fixed max_range = hitscan_range;
};

struct ItemSpec {
    std::string_view name; ///< A pickup's `kind` in a map, and the key in JSON.
    std::string_view caption;
    std::optional<PickupSpec> pickup;
    std::optional<WeaponSpec> weapon;
    /// The pickup, from an earlier row, that a player whose game lacks this one sees and gets in
    /// its place. Without one, they see and get nothing.
    std::string_view stand_in;
};

/// Rows are only ever added at the end, and a released weapon's timing and ammunition never change:
/// the order numbers them on the wire, and released clients predict with their own copy.
inline constexpr std::array item_table = {
    ItemSpec{.name = "pistol",
             .caption = "Pistol",
             .weapon = WeaponSpec{.cooldown = 16,
                                  .reload = 70,
                                  .max_ammo = 12,
                                  .pickup_ammo = 12,
                                  .clip_ammo = 12,
                                  .damage = 20}},
    ItemSpec{.name = "health",
             .caption = "Health",
             .pickup = PickupSpec{.respawn = std::chrono::seconds{15}, .health = 35}},
    ItemSpec{.name = "ammo",
             .caption = "Ammunition",
             .pickup = PickupSpec{.respawn = std::chrono::seconds{15}, .ammo = true}},
    ItemSpec{.name = "shotgun",
             .caption = "Shotgun",
             .pickup = PickupSpec{},
             .weapon = WeaponSpec{.cooldown = 50,
                                  .max_ammo = 24,
                                  .pickup_ammo = 8,
                                  .clip_ammo = 2,
                                  .damage = 12,
                                  .pellets = 7,
                                  .pellet_gap = degrees(2),
                                  .ideal_range = cells(2.5),
                                  .max_range = cells(8)}},
    ItemSpec{.name = "launcher",
             .caption = "Launcher",
             .pickup = PickupSpec{.respawn = std::chrono::seconds{12}},
             .weapon = WeaponSpec{.cooldown = 55,
                                  .max_ammo = 12,
                                  .pickup_ammo = 4,
                                  .damage = 100,
                                  .pellets = 0,
                                  .projectile_step = cells(13.0 / ticks_per_second),
                                  .blast_radius = cells(2.25),
                                  .min_range = cells(2.25),
                                  .max_range = cells(14)}},
    ItemSpec{.name = "chaingun",
             .caption = "Chaingun",
             .pickup = PickupSpec{},
             .weapon = WeaponSpec{.cooldown = 6,
                                  .max_ammo = 120,
                                  .pickup_ammo = 50,
                                  .clip_ammo = 12,
                                  .damage = 12,
                                  .scatter = degrees(3.5),
                                  .min_range = cells(1),
                                  .max_range = cells(11)},
             .stand_in = "shotgun"},
    ItemSpec{.name = "rifle",
             .caption = "Rifle",
             .pickup = PickupSpec{.respawn = std::chrono::seconds{15}},
             .weapon = WeaponSpec{.cooldown = 58,
                                  .max_ammo = 9,
                                  .pickup_ammo = 3,
                                  .clip_ammo = 1,
                                  .damage = 85,
                                  .min_range = cells(4),
                                  .ideal_range = cells(7)},
             .stand_in = "launcher"},
    ItemSpec{.name = "gold-key", .caption = "Gold key", .pickup = PickupSpec{.key = Lock::gold}},
    ItemSpec{
        .name = "silver-key", .caption = "Silver key", .pickup = PickupSpec{.key = Lock::silver}},
    ItemSpec{.name = "treasure", .caption = "Treasure", .pickup = PickupSpec{.treasure = true}},
    ItemSpec{
        .name = "clip", .caption = "Clip", .pickup = PickupSpec{.clip = true}, .stand_in = "ammo"},
};

/// The rows that are weapons, counted from 0.
enum class Weapon : std::uint8_t {};
/// The rows that are pickups, counted from 0.
enum class PickupKind : std::uint8_t {};

/// What everyone spawns with.
constexpr Weapon sidearm{0};

/// How many of the first `rows` have `part`, which is `&ItemSpec::weapon` or `&ItemSpec::pickup`.
template <typename Part>
constexpr std::size_t count_items(Part part, std::size_t rows = item_table.size()) {
    return static_cast<std::size_t>(
        std::count_if(item_table.begin(), item_table.begin() + rows,
                      [part](const ItemSpec& item) { return (item.*part).has_value(); }));
}

constexpr std::size_t weapon_count = count_items(&ItemSpec::weapon);
constexpr std::size_t pickup_kind_count = count_items(&ItemSpec::pickup);

using WeaponSet = std::bitset<weapon_count>;

/// The index in `item_table` of each weapon, or of each pickup.
template <auto part>
inline constexpr auto item_rows = [] {
    std::array<std::size_t, count_items(part)> rows{};
    for (std::size_t row = 0; row < item_table.size(); ++row) {
        if (item_table[row].*part) {
            rows[count_items(part, row)] = row;
        }
    }
    return rows;
}();

constexpr std::size_t item_row(Weapon weapon) {
    return item_rows<&ItemSpec::weapon>.at(static_cast<std::size_t>(weapon));
}

constexpr std::size_t item_row(PickupKind kind) {
    return item_rows<&ItemSpec::pickup>.at(static_cast<std::size_t>(kind));
}

template <typename WeaponOrPickup>
constexpr const ItemSpec& item_of(WeaponOrPickup which) {
    return item_table[item_row(which)];
}

constexpr const WeaponSpec& spec_of(Weapon weapon) {
    return *item_of(weapon).weapon;
}

constexpr const PickupSpec& spec_of(PickupKind kind) {
    return *item_of(kind).pickup;
}

/// Every value of `Number`, which is `Weapon` or `PickupKind`, below `count`.
template <typename Number, std::size_t count>
inline constexpr auto all_numbers = [] {
    std::array<Number, count> all{};
    for (std::size_t i = 0; i < count; ++i) {
        all[i] = static_cast<Number>(i);
    }
    return all;
}();

inline constexpr auto all_weapons = all_numbers<Weapon, weapon_count>;
inline constexpr auto all_pickup_kinds = all_numbers<PickupKind, pickup_kind_count>;

/// The names of `all`, in their order.
template <const auto& all>
inline constexpr auto item_names = [] {
    std::array<std::string_view, all.size()> names;
    std::ranges::transform(all, names.begin(), [](auto each) { return item_of(each).name; });
    return names;
}();

/// The one of `all` that is called `name`. In a constant, a wrong name does not compile.
template <typename Number, std::size_t count>
constexpr Number item_named(const std::array<Number, count>& all, std::string_view name) {
    const auto found = std::ranges::find(all, name, [](Number each) { return item_of(each).name; });
    return found != all.end() ? *found : throw std::logic_error("there is no such item");
}

consteval Weapon weapon_named(std::string_view name) {
    return item_named(all_weapons, name);
}

consteval PickupKind pickup_named(std::string_view name) {
    return item_named(all_pickup_kinds, name);
}

/// `lock` is not `none`.
constexpr PickupKind key_to(Lock lock) {
    return lock == Lock::gold ? pickup_named("gold-key") : pickup_named("silver-key");
}

/// The weapon that a pickup gives, if it is one.
constexpr std::optional<Weapon> weapon_in(PickupKind kind) {
    if (!item_of(kind).weapon) {
        return std::nullopt;
    }
    return static_cast<Weapon>(count_items(&ItemSpec::weapon, item_row(kind)));
}

/// `kind` for someone who has only the first `item_count` rows: itself, a stand-in, or nothing.
constexpr std::optional<PickupKind> within_items(PickupKind kind, std::size_t item_count) {
    while (item_row(kind) >= item_count) {
        if (item_of(kind).stand_in.empty()) {
            return std::nullopt;
        }
        kind = item_named(all_pickup_kinds, item_of(kind).stand_in);
    }
    return kind;
}

static_assert(std::ranges::all_of(all_pickup_kinds,
                                  [](PickupKind kind) {
                                      const std::string_view stand_in = item_of(kind).stand_in;
                                      return stand_in.empty() ||
                                             item_named(all_pickup_kinds, stand_in) < kind;
                                  }),
              "a stand-in is a pickup from an earlier row");

} // namespace raywire
