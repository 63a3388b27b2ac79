// Where the game's own data and the user's files are.
#pragma once

#include <filesystem>
#include <string>

namespace raywire {

/// The folder of the running program.
std::filesystem::path program_folder();
/// Where another of Raywire's programs is, beside this one.
std::filesystem::path program_path(const std::string& name);

/// Holds assets/ and maps/. It is found from the program, so an installed tree can be moved.
std::filesystem::path data_folder();

/// Raywire's folders under the XDG base directories, or under Windows' AppData. They may not exist
/// yet.
std::filesystem::path config_folder();
std::filesystem::path state_folder();
std::filesystem::path cache_folder();
/// Holds what the user makes: maps, replays and screenshots.
std::filesystem::path user_data_folder();
/// Where the menu looks for maps besides the bundled ones.
inline std::filesystem::path own_maps_folder() {
    return user_data_folder() / "maps";
}

} // namespace raywire
