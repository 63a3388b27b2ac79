// Something that happens at one moment and place, for players to see and hear.
#pragma once

#include "common/rules/units.hpp"

#include <optional>

namespace raywire {

enum class EffectKind : std::uint8_t { shot, wound, explosion, death, spawn, pickup };

struct Effect {
    EffectKind kind = EffectKind::shot;
    Tick tick{};
    Point position;
    std::optional<ActorId> source; ///< None where it is only heard, from about `position`.
    Angle heading;
    std::uint8_t detail = 0; ///< The `Weapon` of a shot or an explosion, or the `PickupKind`.

    bool operator==(const Effect&) const = default;
};

} // namespace raywire
