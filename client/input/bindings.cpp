#include "client/input/bindings.hpp"

#include <algorithm>
#include <string>
#include <vector>

namespace raywire {
namespace {

struct ActionRow {
    std::string name;
    std::string_view caption;
    std::array<std::string, 3> defaults;
};

/// In the order of `Action`.
std::vector<ActionRow> make_action_rows() {
    std::vector<ActionRow> rows = {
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
        {"use", "Use", {"R", "Mouse 3", "Pad X"}},
        {"next_weapon", "Next weapon", {"E", "Mouse 2", "Pad RB"}},
        {"previous_weapon", "Previous weapon", {"Q", "", "Pad LB"}},
        {"scoreboard", "Scores", {"Tab", "", "Pad Back"}},
        {"chat", "Chat", {"T", "Enter"}},
        {"minimap", "Minimap", {"M", "", "Pad Y"}},
        {"graph", "Network graph", {"F3"}},
        {"fullscreen", "Fullscreen", {"F", "F11"}},
        {"menu", "Menu", {"F10", "", "Pad Start"}},
        {"new_city", "New city", {"N"}},
        {"screenshot", "Screenshot", {"F12"}},
    };
    for (const Weapon weapon : all_weapons) {
        const std::string number = std::to_string(static_cast<int>(weapon) + 1);
        rows.insert(rows.begin() + static_cast<int>(action_for(weapon)),
                    {"weapon_" + number, item_of(weapon).caption, {number}});
    }
    return rows;
}

const ActionRow& row_of(Action action) {
    static const std::vector<ActionRow> rows = make_action_rows();
    return rows.at(static_cast<std::size_t>(action));
}

} // namespace

std::string_view action_name(Action action) {
    return row_of(action).name;
}

std::string_view action_caption(Action action) {
    return row_of(action).caption;
}

Bindings::Bindings() {
    for (std::size_t action = 0; action < action_count; ++action) {
        std::ranges::transform(
            row_of(static_cast<Action>(action)).defaults, slots_[action].begin(),
            [](std::string_view name) { return button_named(name).value_or(Button::none); });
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
