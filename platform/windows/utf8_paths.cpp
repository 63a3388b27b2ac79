// Makes a std::filesystem::path take a narrow string as UTF-8, as it does on Linux.
//
// The library of GCC 12.2 converts with `mbrtowc`, which in Windows' old C library knows no UTF-8,
// although `path::string` gives UTF-8. So the linker is told to call this in its place, and no
// conversion anywhere can be forgotten.
#include "platform/windows/win32.hpp"

#include <bit>
#include <cwchar>

/// A character beyond U+FFFF is a UTF-16 surrogate pair. The low surrogate is kept in `state`, and
/// returned for the character's last byte.
extern "C" std::size_t __wrap_mbrtowc(wchar_t* unit, const char* text, std::size_t size,
                                      std::mbstate_t* state) {
    if (text == nullptr || size == 0) {
        return text == nullptr ? 0 : static_cast<std::size_t>(-2);
    }
    const std::size_t length = std::max(1, std::countl_one(static_cast<unsigned char>(*text)));
    const bool pending = state != nullptr && *state != 0;
    const std::wstring units = pending ? std::wstring(1, static_cast<wchar_t>(*state))
                                       : raywire::win32::wide({text, std::min(length, size)});
    const bool is_pair = units.size() == 2 && IS_HIGH_SURROGATE(units[0]);
    if (state != nullptr) {
        *state = is_pair ? units[1] : 0;
    }
    if (unit != nullptr) {
        *unit = units[0];
    }
    if (units[0] == L'\0') {
        return 0;
    }
    return is_pair ? length - 1 : units.size() == 1 ? std::min(length, size) : 1;
}
