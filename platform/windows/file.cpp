#include "platform/file.hpp"

#include "platform/windows/win32.hpp"

#include <sddl.h>

#include <array>
#include <bit>

namespace raywire {
namespace fs = std::filesystem;
namespace {

/// As on Linux, holding a file open stops nobody from saving, renaming or deleting it.
constexpr DWORD share_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

HANDLE valid(HANDLE file) {
    if (file == INVALID_HANDLE_VALUE) {
        win32::throw_error();
    }
    return file;
}

/// Opens a file or a folder only to query its metadata.
win32::Handle open_to_ask(const fs::path& path) {
    return win32::Handle(valid(::CreateFileW(path.c_str(), 0, share_all, nullptr, OPEN_EXISTING,
                                             FILE_FLAG_BACKUP_SEMANTICS, nullptr)));
}

/// A DACL that admits only this user and SYSTEM, and inherits nothing from the folder.
win32::Local<void> descriptor_for_this_user() {
    HANDLE token = nullptr;
    if (::OpenProcessToken(::GetCurrentProcess(), TOKEN_QUERY, &token) == FALSE) {
        win32::throw_error();
    }
    const win32::Handle token_owner(token);
    struct {
        TOKEN_USER token_user;
        std::array<BYTE, SECURITY_MAX_SID_SIZE> room;
    } user{};
    DWORD size = 0;
    wchar_t* sid = nullptr;
    if (::GetTokenInformation(token, TokenUser, &user, sizeof user, &size) == FALSE ||
        ::ConvertSidToStringSidW(user.token_user.User.Sid, &sid) == FALSE) {
        win32::throw_error();
    }
    const win32::Local<wchar_t> sid_owner(sid);
    const std::wstring rules = L"D:P(A;;FA;;;SY)(A;;FA;;;" + std::wstring(sid) + L")";
    PSECURITY_DESCRIPTOR descriptor = nullptr;
    if (::ConvertStringSecurityDescriptorToSecurityDescriptorW(rules.c_str(), SDDL_REVISION_1,
                                                               &descriptor, nullptr) == FALSE) {
        win32::throw_error();
    }
    return win32::Local<void>(descriptor);
}

HANDLE open_file(const fs::path& path, File::Mode mode, Readers readers) {
    const auto descriptor = readers == Readers::owner ? descriptor_for_this_user() : nullptr;
    SECURITY_ATTRIBUTES security{sizeof security, descriptor.get(), FALSE};
    return valid(::CreateFileW(
        path.c_str(), mode == File::Mode::read ? GENERIC_READ : GENERIC_WRITE, share_all, &security,
        mode == File::Mode::create ? CREATE_NEW : OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr));
}

DWORD at_most_a_gigabyte(std::size_t size) {
    return static_cast<DWORD>(std::min<std::size_t>(size, 1 << 30));
}

} // namespace

File::File(const fs::path& path, Mode mode, Readers readers)
    : handle_(std::bit_cast<std::intptr_t>(open_file(path, mode, readers))) {}

File::~File() {
    ::CloseHandle(std::bit_cast<HANDLE>(handle_));
}

std::size_t File::read(std::span<std::uint8_t> bytes) const {
    DWORD count = 0;
    if (::ReadFile(std::bit_cast<HANDLE>(handle_), bytes.data(), at_most_a_gigabyte(bytes.size()),
                   &count, nullptr) == FALSE &&
        ::GetLastError() != ERROR_BROKEN_PIPE) { // A pipe's EOF.
        win32::throw_error();
    }
    return count;
}

void File::write(std::span<const std::uint8_t> bytes) const {
    for (DWORD count = 0; !bytes.empty(); bytes = bytes.subspan(count)) {
        if (::WriteFile(std::bit_cast<HANDLE>(handle_), bytes.data(),
                        at_most_a_gigabyte(bytes.size()), &count, nullptr) == FALSE) {
            win32::throw_error();
        }
    }
}

void File::sync() const {
    if (::FlushFileBuffers(std::bit_cast<HANDLE>(handle_)) == FALSE) {
        win32::throw_error();
    }
}

void replace_file(const fs::path& from, const fs::path& to) {
    // A virus scanner or the search index may hold either file for a moment, and Windows replaces
    // no file that is open.
    constexpr int tries = 20;
    constexpr DWORD pause_ms = 10;
    for (int tried = 1; ::MoveFileExW(from.c_str(), to.c_str(),
                                      MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) == FALSE;
         ++tried) {
        const DWORD error = ::GetLastError();
        if (tried == tries || (error != ERROR_ACCESS_DENIED && error != ERROR_SHARING_VIOLATION)) {
            win32::throw_error(error);
        }
        ::Sleep(pause_ms);
    }
}

fs::path real_path(const fs::path& path) {
    const win32::Handle file = open_to_ask(path);
    const std::wstring name = win32::text_from([&](wchar_t* text, DWORD size) {
        return ::GetFinalPathNameByHandleW(file.get(), text, size, VOLUME_NAME_DOS);
    });
    if (name.empty()) {
        return fs::absolute(path).lexically_normal(); // Some RAM disks cannot tell.
    }
    // After this prefix, Windows would no longer take a forward slash for a separator.
    constexpr std::wstring_view verbatim = LR"(\\?\)";
    constexpr std::wstring_view share = LR"(\\?\UNC\)";
    return name.starts_with(share) ? LR"(\\)" + name.substr(share.size())
                                   : name.substr(name.starts_with(verbatim) ? verbatim.size() : 0);
}

bool is_device(const fs::path& path) {
    // Names such as NUL, CON and COM1 resolve into this namespace. Opening one could wait.
    return win32::text_from([&](wchar_t* text, DWORD size) {
               return ::GetFullPathNameW(path.c_str(), size, text, nullptr);
           })
        .starts_with(LR"(\\.\)");
}

FileStamp stamp_of(const fs::path& path) {
    WIN32_FILE_ATTRIBUTE_DATA data{};
    if (::GetFileAttributesExW(path.c_str(), GetFileExInfoStandard, &data) == FALSE) {
        return {};
    }
    return {std::bit_cast<std::int64_t>(data.ftLastWriteTime),
            std::int64_t{data.nFileSizeHigh} << 32 | data.nFileSizeLow};
}

} // namespace raywire
