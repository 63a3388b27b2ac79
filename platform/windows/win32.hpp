// Win32 helpers for this folder: UTF-16 conversion, error codes and RAII handles.
#pragma once

#include <windows.h>

#include <memory>
#include <string>
#include <string_view>
#include <system_error>

namespace raywire::win32 {

/// Between the project's UTF-8 and Windows' UTF-16. What is invalid becomes U+FFFD.
std::wstring wide(std::string_view text);
std::string utf8(std::wstring_view text);

/// Windows' own errors, worded in UTF-8. The standard library words them in a legacy code page.
std::error_code error_code(DWORD number);
[[noreturn]] void throw_error(DWORD number = ::GetLastError());

struct Close {
    void operator()(HANDLE handle) const { ::CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, Close>;

/// Holds memory that a call has allocated for its caller.
struct Free {
    void operator()(void* memory) const { ::LocalFree(memory); }
};
template <typename Value>
using Local = std::unique_ptr<Value, Free>;

/// The text from a call that takes a buffer and its size, and returns a length that is less than
/// that size only if the text fitted. Empty where it fails.
template <typename Call>
std::wstring text_from(Call call) {
    std::wstring text(MAX_PATH, L'\0');
    for (;; text.resize(2 * text.size())) {
        if (const DWORD length = call(text.data(), static_cast<DWORD>(text.size()));
            length < text.size()) {
            return text.substr(0, length);
        }
    }
}

} // namespace raywire::win32
