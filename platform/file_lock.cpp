#include "platform/file_lock.hpp"

#include "platform/process.hpp"

namespace raywire {

FileLock::FileLock(const std::filesystem::path& file, std::chrono::milliseconds patience) {
    std::error_code ignored;
    std::filesystem::create_directories(file.parent_path(), ignored);
    const std::filesystem::path lock_file = std::filesystem::path(file).concat(".lock");
    constexpr std::chrono::milliseconds pause{2};
    for (; !try_lock(lock_file) && patience >= pause; patience -= pause) {
        sleep_for(pause);
    }
}

} // namespace raywire
