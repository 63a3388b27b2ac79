#include "platform/file_lock.hpp"

#include "platform/windows/win32.hpp"

#include <bit>

namespace raywire {

bool FileLock::try_lock(const std::filesystem::path& lock_file) {
    // A file that is opened with no sharing is the lock. INVALID_HANDLE_VALUE is `no_handle`.
    handle_ = std::bit_cast<std::intptr_t>(::CreateFileW(
        lock_file.c_str(), GENERIC_WRITE, 0, nullptr, OPEN_ALWAYS, FILE_ATTRIBUTE_NORMAL, nullptr));
    is_held_ = handle_ != no_handle;
    return is_held_ || ::GetLastError() != ERROR_SHARING_VIOLATION;
}

FileLock::~FileLock() {
    if (handle_ != no_handle) {
        ::CloseHandle(std::bit_cast<HANDLE>(handle_));
    }
}

} // namespace raywire
