// Shows an error in the desktop's native message box.
#pragma once

#include <string>

namespace raywire {

/// Blocks until it is dismissed. False if the desktop has no way to show one.
bool show_error_dialog(const std::string& title, const std::string& text);

} // namespace raywire
