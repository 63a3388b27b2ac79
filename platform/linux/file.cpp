#include "platform/file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace raywire {
namespace fs = std::filesystem;
namespace {

/// Retries a system call on EINTR, and throws on any other error.
template <typename Call>
auto checked(Call call) {
    for (;;) {
        if (const auto result = call(); result >= 0) {
            return result;
        }
        if (errno != EINTR) {
            throw std::system_error(errno, std::generic_category());
        }
    }
}

} // namespace

File::File(const fs::path& path, Mode mode, Readers readers)
    : handle_(checked([&] {
          const int flags = mode == Mode::read    ? O_RDONLY
                            : mode == Mode::write ? O_WRONLY
                                                  : O_WRONLY | O_CREAT | O_EXCL;
          return ::open(path.c_str(), flags | O_CLOEXEC, readers == Readers::owner ? 0600 : 0666);
      })) {}

File::~File() {
    ::close(static_cast<int>(handle_));
}

std::size_t File::read(std::span<std::uint8_t> bytes) const {
    return checked([&] { return ::read(static_cast<int>(handle_), bytes.data(), bytes.size()); });
}

void File::write(std::span<const std::uint8_t> bytes) const {
    while (!bytes.empty()) {
        bytes = bytes.subspan(checked(
            [&] { return ::write(static_cast<int>(handle_), bytes.data(), bytes.size()); }));
    }
}

void File::sync() const {
    checked([this] { return ::fsync(static_cast<int>(handle_)); });
}

void replace_file(const fs::path& from, const fs::path& to) {
    fs::rename(from, to);
    try {
        File(fs::absolute(to).parent_path(), File::Mode::read).sync();
    } catch (const std::system_error& /*some file systems cannot sync a folder*/) {
    }
}

fs::path real_path(const fs::path& path) {
    return fs::canonical(path);
}

bool is_device(const fs::path& path) {
    std::error_code absent;
    return fs::is_other(path, absent);
}

FileStamp stamp_of(const fs::path& path) {
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0) {
        return {};
    }
    return {status.st_mtim.tv_sec * 1'000'000'000 + status.st_mtim.tv_nsec, status.st_size};
}

} // namespace raywire
