#include "client/input/bindings.hpp"

#include <algorithm>

namespace raywire {
namespace {

struct ActionRow {
    std::string_view name;
    std::string_view caption;
    std::array<std::string_view, 3> defaults;
};

/// In the order of `Action`.
constexpr auto rows = std::to_array<ActionRow>({
    {"forward", "Forward", {"W", "Up", "Pad Up"}},
    {"back", "Back", {"S", "Down", "Pad Down"}},
    {"left", "Step left", {"A"}},
    {"right", "Step right", {"D"}},
    {"turn_left", "Turn left", {"Left", "", "Pad Left"}},
    {"turn_right", "Turn right", {"Right", "", "Pad Right"}},
    {"look_up", "Look up", {"Page Up"}},
    {"look_down", "Look down", {"Page Down"}},
    {"run", "Run", {"Left Shift", "Right Shift", "Pad LT"}},
    {"fire", "Fire", {"Mouse 1", "Space", "Pad RT"}},
    {"weapon_1", "Pistol", {"1"}},
    {"weapon_2", "Shotgun", {"2"}},
    {"weapon_3", "Launcher", {"3"}},
    {"next_weapon", "Next weapon", {"E", "Mouse 2", "Pad RB"}},
    {"previous_weapon", "Previous weapon", {"Q", "", "Pad LB"}},
    {"scoreboard", "Scores", {"Tab", "", "Pad Back"}},
    {"chat", "Chat", {"T", "Enter"}},
    {"minimap", "Minimap", {"M", "", "Pad Y"}},
    {"graph", "Network graph", {"F3"}},
    {"fullscreen", "Fullscreen", {"F", "F11"}},
    {"menu", "Menu", {"F10", "", "Pad Start"}},
});
static_assert(rows.size() == action_count);

} // namespace

std::string_view action_name(Action action) {
    return rows.at(static_cast<std::size_t>(action)).name;
}

std::string_view action_caption(Action action) {
    return rows.at(static_cast<std::size_t>(action)).caption;
}

Bindings::Bindings() {
    for (std::size_t action = 0; action < action_count; ++action) {
        std::ranges::transform(rows[action].defaults, slots_[action].begin(),
                               [](auto name) { return button_named(name).value_or(Button::none); });
    }
}

bool Bindings::fits(std::size_t slot, Button button) {
    return button == Button::none ||
           (button != Button::escape && is_on_gamepad(button) == (slot == gamepad_slot));
}

void Bindings::bind(Action action, std::size_t slot, Button button) {
    for (Slots& slots : slots_) {
        std::ranges::replace(slots, button, Button::none);
    }
    slots_.at(static_cast<std::size_t>(action)).at(slot) = button;
}

} // namespace raywire
