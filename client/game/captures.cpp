#include "client/game/captures.hpp"

#include "platform/folders.hpp"

#include <fmt/chrono.h>

#include <algorithm>
#include <ctime>

namespace raywire {

std::filesystem::path replay_folder() {
    return user_data_folder() / "replays";
}

std::filesystem::path screenshot_folder() {
    return user_data_folder() / "screenshots";
}

std::filesystem::path dated_path(const std::filesystem::path& folder, std::string_view extension) {
    std::error_code ignored;
    std::filesystem::create_directories(folder, ignored);
    const std::string date =
        fmt::format("{:%Y-%m-%d %H.%M.%S}", fmt::localtime(std::time(nullptr)));
    std::filesystem::path path = folder / fmt::format("{}{}", date, extension);
    for (int number = 2; std::filesystem::exists(path, ignored); ++number) {
        path = folder / fmt::format("{} ({}){}", date, number, extension);
    }
    return path;
}

std::vector<StoredReplay> replays_in(const std::filesystem::path& folder) {
    std::vector<StoredReplay> replays;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; entry != end;
         entry.increment(error)) {
        if (entry->is_regular_file(error)) {
            replays.push_back(
                {entry->path(), entry->file_size(error), entry->last_write_time(error)});
        }
    }
    std::ranges::sort(replays, std::greater(), &StoredReplay::written);
    return replays;
}

} // namespace raywire
