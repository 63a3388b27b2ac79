// The enemy table: the rules of every kind. server/enemies/enemy_mind.cpp acts on them.
#pragma once

#include "common/rules/items.hpp"

#include <bitset>

namespace raywire {

/// A wind-up that the player can see, one or more strikes, and a pause.
struct AttackSpec {
    Fixed reach = 0; ///< It is begun within this distance.
    Ticks wind_up{};
    int strikes = 1;
    Ticks strike_time{12};
    Ticks pause{}; ///< At least so long, and up to half as long again.
    int damage = 0;
    int scatter = 0;     ///< The most that a strike strays from the aim, as an angle.
    bool melee = false;  ///< It lands on whoever is still within reach.
    bool rocket = false; ///< It is the launcher's projectile. Otherwise it is hitscan.
};

struct EnemySpec {
    std::string_view name; ///< An enemy's `kind` in a map, and its sprite sheet.
    std::string_view caption;
    int health = 0;
    Fixed step = 0; ///< In a tick, when it hunts.
    Fixed hit_radius = cells(0.3);
    Fixed sight = cells(18);
    AttackSpec attack;
    std::optional<AttackSpec> second_attack; ///< It takes turns with the first.
    Fixed closes_to = cells(3.5);            ///< It comes no nearer than this.
    Fixed flees_within = 0;
    /// The share of its health, in percent, that it must lose to flinch. 0: it never does.
    int flinches_at = 1;
    /// It passes for a statue, and hears nothing, until a player is within `sight` or hits it.
    bool lies_in_wait = false;
    bool is_boss = false;
    std::optional<PickupKind> drops;
};

consteval Fixed cells_a_second(double speed) {
    return cells(speed / ticks_per_second);
}

/// Rows are only ever added at the end: the order numbers them on the wire.
inline constexpr std::array enemy_table = {
    EnemySpec{.name = "guard",
              .caption = "a guard",
              .health = 40,
              .step = cells_a_second(2.2),
              .attack = {.reach = cells(12),
                         .wind_up = Ticks{32},
                         .pause = Ticks{55},
                         .damage = 8,
                         .scatter = degrees(3)},
              .drops = pickup_named("clip")},
    EnemySpec{.name = "hound",
              .caption = "a hound",
              .health = 25,
              .step = cells_a_second(5),
              .sight = cells(14),
              .attack = {.reach = cells(1.2),
                         .wind_up = Ticks{18},
                         .pause = Ticks{36},
                         .damage = 8,
                         .melee = true},
              .closes_to = cells(0.9)},
    EnemySpec{.name = "gunner",
              .caption = "a gunner",
              .health = 160,
              .step = cells_a_second(1.4),
              .hit_radius = cells(0.36),
              .attack = {.reach = cells(12),
                         .wind_up = Ticks{45},
                         .strikes = 8,
                         .strike_time = Ticks{7},
                         .pause = Ticks{60},
                         .damage = 5,
                         .scatter = degrees(4)},
              .flinches_at = 45,
              .drops = pickup_named("clip")},
    EnemySpec{
        .name = "marksman",
        .caption = "a marksman",
        .health = 50,
        .step = cells_a_second(3),
        .sight = cells(28),
        .attack = {.reach = cells(28), .wind_up = Ticks{62}, .pause = Ticks{80}, .damage = 26},
        .closes_to = cells(20),
        .flees_within = cells(6),
        .drops = pickup_named("clip")},
    EnemySpec{.name = "lurker",
              .caption = "a lurker",
              .health = 80,
              .step = cells_a_second(4.2),
              .hit_radius = cells(0.34),
              .sight = cells(2.5),
              .attack = {.reach = cells(1.3),
                         .wind_up = Ticks{24},
                         .pause = Ticks{40},
                         .damage = 16,
                         .melee = true},
              .closes_to = cells(1),
              .flinches_at = 55,
              .lies_in_wait = true},
    EnemySpec{.name = "warden",
              .caption = "the Warden",
              .health = 2400,
              .step = cells_a_second(1.8),
              .hit_radius = cells(0.5),
              .sight = cells(28),
              .attack = {.reach = cells(28),
                         .wind_up = Ticks{50},
                         .strikes = 3,
                         .strike_time = Ticks{20},
                         .pause = Ticks{60},
                         .damage = 40,
                         .scatter = degrees(4),
                         .rocket = true},
              .second_attack = AttackSpec{.reach = cells(16),
                                          .wind_up = Ticks{50},
                                          .strikes = 12,
                                          .strike_time = Ticks{6},
                                          .pause = Ticks{60},
                                          .damage = 5,
                                          .scatter = degrees(4)},
              .closes_to = cells(4.5),
              .flinches_at = 0,
              .is_boss = true},
};

/// A row of the table.
enum class EnemyKind : std::uint8_t {};
using EnemyKinds = std::bitset<enemy_table.size()>;

inline constexpr auto all_enemy_kinds = all_numbers<EnemyKind, enemy_table.size()>;

inline constexpr auto enemy_names = [] {
    std::array<std::string_view, enemy_table.size()> names;
    std::ranges::transform(enemy_table, names.begin(), &EnemySpec::name);
    return names;
}();

constexpr const EnemySpec& spec_of(EnemyKind kind) {
    return enemy_table.at(static_cast<std::size_t>(kind));
}

/// A wrong name does not compile.
consteval EnemyKind enemy_named(std::string_view name) {
    return all_enemy_kinds.at(std::ranges::find(enemy_names, name) - enemy_names.begin());
}

/// A kind of a later version is taken for the first.
constexpr EnemyKind known_enemy(unsigned number) {
    return static_cast<EnemyKind>(number < enemy_table.size() ? number : 0);
}

/// What an enemy is seen to be doing. The numbers are on the wire.
enum class Activity : std::uint8_t { waiting, hunting, winding_up, striking, flinching, dead };

/// What an enemy is heard to do. The numbers are on the wire.
enum class Cry : std::uint8_t { alert, wind_up, strike, flinch, death };
constexpr std::size_t cry_count = 5;

} // namespace raywire
