#include "platform/files.hpp"

#include "common/text/printable.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <stdexcept>
#include <system_error>

namespace raywire {
namespace fs = std::filesystem;
namespace {

[[noreturn]] void fail(std::string_view verb, const fs::path& path, int error = errno) {
    throw std::runtime_error(fmt::format("cannot {} {}: {}", verb, printable(path.string()),
                                         std::generic_category().message(error)));
}

class Descriptor {
public:
    Descriptor(const fs::path& path, int flags, mode_t mode = 0)
        : number_(::open(path.c_str(), flags | O_CLOEXEC, mode)) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (is_open()) {
            ::close(number_);
        }
    }

    bool is_open() const { return number_ >= 0; }
    int number() const { return number_; }

    bool write(std::span<const std::uint8_t> bytes) const {
        while (!bytes.empty()) {
            const auto written = ::write(number_, bytes.data(), bytes.size());
            if (written < 0 && errno != EINTR) {
                return false;
            }
            bytes = bytes.subspan(written < 0 ? 0 : written);
        }
        return true;
    }

private:
    int number_;
};

} // namespace

std::vector<std::uint8_t> read_file(const fs::path& path, std::size_t max_bytes) {
    const Descriptor file(path, O_RDONLY);
    if (!file.is_open()) {
        fail("read", path);
    }
    std::vector<std::uint8_t> contents;
    std::array<std::uint8_t, 65536> block{};
    while (const auto count = ::read(file.number(), block.data(), block.size())) {
        if (count < 0) {
            if (errno == EINTR) {
                continue;
            }
            fail("read", path);
        }
        if (contents.size() + count > max_bytes) {
            constexpr std::size_t mebibyte = 1 << 20;
            throw std::runtime_error(
                fmt::format("{} is larger than the limit of {}", printable(path.string()),
                            max_bytes % mebibyte == 0 ? fmt::format("{} MiB", max_bytes / mebibyte)
                                                      : fmt::format("{} bytes", max_bytes)));
        }
        contents.insert(contents.end(), block.begin(), block.begin() + count);
    }
    return contents;
}

void write_file(const fs::path& path, std::span<const std::uint8_t> contents, Readers readers) {
    std::error_code ignored;
    if (fs::exists(path, ignored) && !fs::is_regular_file(path, ignored)) {
        // A device or a pipe, such as /dev/stdout, is written to and not replaced.
        const Descriptor stream(path, O_WRONLY);
        if (!stream.is_open() || !stream.write(contents)) {
            fail("write", path);
        }
        return;
    }
    const fs::path target = fs::is_symlink(path, ignored) ? fs::weakly_canonical(path) : path;
    const fs::path folder = target.has_parent_path() ? target.parent_path() : ".";
    if (std::error_code error; !fs::create_directories(folder, error) && error) {
        fail("write", path, error.value());
    }

    const fs::path draft = fmt::format("{}.{}.tmp", target.string(), ::getpid());
    fs::remove(draft, ignored);
    const Descriptor file(draft, O_WRONLY | O_CREAT | O_EXCL,
                          readers == Readers::owner ? 0600 : 0666);
    if (!file.is_open() || !file.write(contents) || ::fsync(file.number()) != 0 ||
        ::rename(draft.c_str(), target.c_str()) != 0) {
        const int error = errno;
        fs::remove(draft, ignored);
        fail("write", path, error);
    }
    if (const Descriptor entries(folder, O_RDONLY); entries.is_open()) {
        ::fsync(entries.number());
    }
}

void write_file(const fs::path& path, std::string_view contents, Readers readers) {
    write_file(path, {reinterpret_cast<const std::uint8_t*>(contents.data()), contents.size()},
               readers);
}

fs::path set_aside(const fs::path& path) {
    fs::path aside = path.string() + ".damaged";
    std::error_code error;
    for (int number = 2; fs::exists(aside, error); ++number) {
        aside = fmt::format("{}.damaged-{}", path.string(), number);
    }
    fs::rename(path, aside, error);
    if (error) {
        fail("rename", path, error.value());
    }
    return aside;
}

} // namespace raywire
