#include "platform/link_handler.hpp"

#include "platform/windows/win32.hpp"

#include <stdexcept>

namespace raywire {
namespace {

void set_user_value(const std::wstring& key, const wchar_t* name, const std::wstring& text) {
    const auto bytes = static_cast<DWORD>((text.size() + 1) * sizeof(wchar_t));
    const LSTATUS result =
        ::RegSetKeyValueW(HKEY_CURRENT_USER, key.c_str(), name, REG_SZ, text.c_str(), bytes);
    if (result != ERROR_SUCCESS) {
        throw std::runtime_error("cannot set the game to open links: " +
                                 win32::error_code(result).message());
    }
}

} // namespace

void register_link_handler(const std::filesystem::path& program) {
    const std::wstring scheme = L"Software\\Classes\\raywire";
    set_user_value(scheme, nullptr, L"URL:Raywire");
    set_user_value(scheme, L"URL Protocol", L"");
    set_user_value(scheme + L"\\shell\\open\\command", nullptr,
                   L'"' + program.native() + L"\" -- \"%1\"");
}

} // namespace raywire
