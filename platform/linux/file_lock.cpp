#include "platform/file_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>

namespace raywire {

bool FileLock::try_lock(const std::filesystem::path& lock_file) {
    if (handle_ == no_handle) {
        handle_ = ::open(lock_file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    }
    is_held_ = ::flock(static_cast<int>(handle_), LOCK_EX | LOCK_NB) == 0;
    return is_held_ || errno != EWOULDBLOCK;
}

FileLock::~FileLock() {
    if (handle_ != no_handle) {
        ::close(static_cast<int>(handle_));
    }
}

} // namespace raywire
