// The flags of capture the flag, as the server moves them and every client is told of them.
#pragma once

#include "common/rules/rules.hpp"

namespace raywire {

enum class FlagState : std::uint8_t { home, carried, dropped };

struct Flag {
    Team team = Team::red;
    FlagState state = FlagState::home;
    Point base;
    Point position;
    PlayerId carrier{}; ///< While it is carried.
};

enum class FlagAction : std::uint8_t { taken, dropped, returned, captured };

struct FlagEvent {
    Team flag = Team::red;
    FlagAction action = FlagAction::taken;
    std::optional<PlayerId> player; ///< None where it went home by itself, or its carrier left.
};

} // namespace raywire
