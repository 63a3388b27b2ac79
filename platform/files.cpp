#include "platform/files.hpp"

#include "common/text/printable.hpp"
#include "platform/process.hpp"

#include <fmt/core.h>

#include <array>
#include <stdexcept>
#include <system_error>

namespace raywire {
namespace fs = std::filesystem;
namespace {

[[noreturn]] void fail(std::string_view verb, const fs::path& path, std::error_code error) {
    throw std::runtime_error(
        fmt::format("cannot {} {}: {}", verb, printable(path.string()), error.message()));
}

std::string size_text(std::size_t bytes) {
    constexpr std::size_t mebibyte = 1 << 20;
    return bytes % mebibyte == 0 ? fmt::format("{} MiB", bytes / mebibyte)
                                 : fmt::format("{} bytes", bytes);
}

void write_atomically(const fs::path& target, std::span<const std::uint8_t> contents,
                      Readers readers) {
    std::error_code ignored;
    if (target.has_parent_path() && !fs::is_directory(target.parent_path(), ignored)) {
        fs::create_directories(target.parent_path());
    }
    const fs::path temporary = fs::path(target).concat(fmt::format(".{}.tmp", process_id()));
    fs::remove(temporary, ignored);
    try {
        {
            const File file(temporary, File::Mode::create, readers);
            file.write(contents);
            file.sync();
        }
        replace_file(temporary, target);
    } catch (const std::system_error&) {
        fs::remove(temporary, ignored);
        throw;
    }
}

} // namespace

std::vector<std::uint8_t> read_file(const fs::path& path, std::size_t max_bytes) try {
    const File file(path, File::Mode::read);
    std::vector<std::uint8_t> contents;
    std::array<std::uint8_t, 65536> block{};
    while (const std::size_t count = file.read(block)) {
        if (contents.size() + count > max_bytes) {
            throw std::runtime_error(fmt::format("{} is larger than the limit of {}",
                                                 printable(path.string()), size_text(max_bytes)));
        }
        contents.insert(contents.end(), block.begin(), block.begin() + count);
    }
    return contents;
} catch (const std::system_error& error) {
    fail("read", path, error.code());
}

void write_file(const fs::path& path, std::span<const std::uint8_t> contents, Readers readers) try {
    if (is_device(path)) {
        File(path, File::Mode::write).write(contents); // It is written to, and not replaced.
        return;
    }
    std::error_code absent;
    write_atomically(fs::is_symlink(path, absent) ? fs::weakly_canonical(path) : path, contents,
                     readers);
} catch (const std::system_error& error) {
    fail("write", path, error.code());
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
        fail("rename", path, error);
    }
    return aside;
}

} // namespace raywire
