#include "platform/file_lock.hpp"

#include "platform/process.hpp"

namespace raywire {

FileLock::FileLock(const std::filesystem::path& file) {
    std::error_code ignored;
    std::filesystem::create_directories(file.parent_path(), ignored);
    const std::filesystem::path lock_file = std::filesystem::path(file).concat(".lock");
    for (int tries = 0; tries < 1000 && !try_lock(lock_file); ++tries) {
        sleep_for(std::chrono::milliseconds(2));
    }
}

} // namespace raywire
