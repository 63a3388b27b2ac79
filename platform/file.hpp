// Thin wrappers of the system's file calls. Other folders use files.hpp, which adds error messages.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>

namespace raywire {

enum class Readers : std::uint8_t { anyone, owner };

/// An open file. Every failure here throws std::system_error.
class File {
public:
    enum class Mode : std::uint8_t {
        read,
        write,  ///< To an existing device or pipe.
        create, ///< Fails where the file is there already.
    };

    File(const std::filesystem::path& path, Mode mode, Readers readers = Readers::anyone);
    File(const File&) = delete;
    File& operator=(const File&) = delete;
    ~File();

    /// Returns how many bytes it read: 0 at the end.
    std::size_t read(std::span<std::uint8_t> bytes) const;
    void write(std::span<const std::uint8_t> bytes) const;
    /// fsync: returns once what was written is on the disk.
    void sync() const;

private:
    std::intptr_t handle_;
};

/// Atomically and durably renames `from` over `to`.
void replace_file(const std::filesystem::path& from, const std::filesystem::path& to);

/// The absolute path of a file or folder, with every link followed. MinGW's `canonical` follows
/// none.
std::filesystem::path real_path(const std::filesystem::path& path);

/// Whether it is there, and neither an ordinary file nor a folder: /dev/stdout, a pipe or NUL.
bool is_device(const std::filesystem::path& path);

/// A file's modification time and size, for detecting changes. MinGW's `last_write_time` has only
/// whole seconds.
struct FileStamp {
    std::int64_t written = 0; ///< In the system's own units.
    std::int64_t size = -1;

    bool operator==(const FileStamp&) const = default;
};

/// The default stamp where there is no such file.
FileStamp stamp_of(const std::filesystem::path& path);

} // namespace raywire
