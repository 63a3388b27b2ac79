// Something that happens at one moment and place, for players to see and hear.
#pragma once

#include "common/rules/enemies.hpp"

#include <optional>

namespace raywire {

enum class EffectKind : std::uint8_t { shot, wound, explosion, death, spawn, pickup, cry };

struct CryDetail {
    EnemyKind kind{};
    Cry cry = Cry::alert;

    std::uint8_t packed() const {
        return static_cast<std::uint8_t>(static_cast<int>(kind) << 3 | static_cast<int>(cry));
    }
    /// A cry of a later version is taken for an alert.
    static CryDetail unpacked(std::uint8_t detail) {
        const auto cry = static_cast<Cry>(detail & 7);
        return {known_enemy(detail >> 3), cry <= Cry::death ? cry : Cry::alert};
    }
};

struct Effect {
    EffectKind kind = EffectKind::shot;
    Tick tick{};
    Point position;
    std::optional<ActorId> source; ///< None where it is only heard, from about `position`.
    Angle heading;
    /// The `Weapon` of a shot or an explosion, the `PickupKind`, or a `CryDetail`.
    std::uint8_t detail = 0;

    bool operator==(const Effect&) const = default;
};

} // namespace raywire
