// Asks the window system for the keyboard's layout. A window must be open.
#pragma once

#include "client/input/keyboard_layout.hpp"

#include <string>

namespace raywire {

/// The player may switch it at any time.
KeyboardLayout current_layout();

/// What is printed on `button` in the player's keyboard layout.
std::string button_label(Button button);

} // namespace raywire
