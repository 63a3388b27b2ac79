// An advisory lock, by which processes take turns to read, change and write a file.
#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>

namespace raywire {

/// Holds FILE.lock for as long as it lives; the system frees it if the process dies. It waits for
/// `patience` at most. Then, or where no lock can be made, the caller may go ahead without one: a
/// suspended process must not hang the others.
class FileLock {
public:
    explicit FileLock(const std::filesystem::path& file,
                      std::chrono::milliseconds patience = std::chrono::seconds{2});
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;
    ~FileLock();

    bool is_held() const { return is_held_; }

private:
    static constexpr std::intptr_t no_handle = -1;

    /// False while another holds the lock.
    bool try_lock(const std::filesystem::path& lock_file);

    std::intptr_t handle_ = no_handle;
    bool is_held_ = false;
};

} // namespace raywire
