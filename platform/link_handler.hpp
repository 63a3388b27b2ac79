// Has the desktop start a program for a clicked raywire:// link.
#pragma once

#include <filesystem>

namespace raywire {

/// For this user only. The installers do the same, so it is for a game that was only unpacked or
/// built. The link comes after `--`, so that nothing in it can pass for a flag. Throws
/// std::runtime_error.
void register_link_handler(const std::filesystem::path& program);

} // namespace raywire
