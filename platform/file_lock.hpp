// An advisory lock, by which processes take turns to read, change and write a file.
#pragma once

#include <cstdint>
#include <filesystem>

namespace raywire {

/// Holds FILE.lock for as long as it lives; the system frees it if the process dies. It waits for
/// two seconds at most. Then, or where no lock can be made, the caller goes ahead without one: a
/// suspended process must not hang the others.
class FileLock {
public:
    explicit FileLock(const std::filesystem::path& file);
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;
    ~FileLock();

private:
    static constexpr std::intptr_t no_handle = -1;

    /// False while another holds the lock.
    bool try_lock(const std::filesystem::path& lock_file);

    std::intptr_t handle_ = no_handle;
};

} // namespace raywire
