// The things that a player can do with a button, and which buttons do them.
#pragma once

#include "client/input/button.hpp"
#include "common/rules/items.hpp"

#include <array>
#include <string_view>

namespace raywire {

enum class Action : std::uint8_t {
    forward,
    back,
    left,
    right,
    turn_left,
    turn_right,
    look_up,
    look_down,
    run,
    fire,
    use,
    first_weapon, ///< There is one action for each weapon: see `action_for`.
    next_weapon = first_weapon + weapon_count,
    previous_weapon,
    scoreboard,
    chat,
    minimap,
    graph,
    fullscreen,
    menu,
    new_city,
    screenshot,
};

inline constexpr std::size_t action_count = static_cast<std::size_t>(Action::screenshot) + 1;

constexpr Action action_for(Weapon weapon) {
    return static_cast<Action>(static_cast<int>(Action::first_weapon) + static_cast<int>(weapon));
}

/// Two keys or mouse buttons, and then a gamepad's button. Any may be `Button::none`.
using Slots = std::array<Button, 3>;
inline constexpr std::size_t gamepad_slot = 2;

/// The action's key in the settings file, and its caption in the menu.
std::string_view action_name(Action action);
std::string_view action_caption(Action action);

/// No button does two things, and Esc does none: it always leads out.
class Bindings {
public:
    /// The defaults.
    Bindings();

    const Slots& of(Action action) const { return slots_.at(static_cast<std::size_t>(action)); }

    static bool fits(std::size_t slot, Button button);
    /// Takes `button`, which must fit the slot, from whatever had it.
    void bind(Action action, std::size_t slot, Button button);

    bool operator==(const Bindings&) const = default;

private:
    std::array<Slots, action_count> slots_{};
};

} // namespace raywire
