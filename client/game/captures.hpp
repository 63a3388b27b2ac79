// The replays and screenshots that the game keeps in the player's folders.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>
#include <vector>

namespace raywire {

inline constexpr std::string_view replay_extension = ".replay";

std::filesystem::path replay_folder();
std::filesystem::path screenshot_folder();

/// A path in `folder` that no file has, named for the local date and time. It tries to create the
/// folder; where it cannot, writing the file says why.
std::filesystem::path dated_path(const std::filesystem::path& folder, std::string_view extension);

struct StoredReplay {
    std::filesystem::path path;
    std::uintmax_t bytes = 0;
    std::filesystem::file_time_type written;
};

/// The files in `folder`, the newest first.
std::vector<StoredReplay> replays_in(const std::filesystem::path& folder);

} // namespace raywire
