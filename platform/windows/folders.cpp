#include "platform/folders.hpp"

#include "platform/windows/win32.hpp"

#include <shlobj.h>

namespace raywire {
namespace fs = std::filesystem;
namespace {

fs::path known_folder(const KNOWNFOLDERID& id) {
    wchar_t* text = nullptr;
    const bool found = SUCCEEDED(::SHGetKnownFolderPath(id, KF_FLAG_DONT_VERIFY, nullptr, &text));
    const fs::path folder = found ? text : L".";
    ::CoTaskMemFree(text);
    return folder / "Raywire";
}

} // namespace

fs::path program_folder() {
    return fs::path(win32::text_from([](wchar_t* text, DWORD size) {
               return ::GetModuleFileNameW(nullptr, text, size);
           }))
        .parent_path();
}

fs::path program_path(const std::string& name) {
    return program_folder() / (name + ".exe");
}

fs::path data_folder() {
    return program_folder() / "data";
}

fs::path config_folder() {
    return known_folder(FOLDERID_RoamingAppData);
}

fs::path state_folder() {
    return known_folder(FOLDERID_LocalAppData);
}

fs::path user_data_folder() {
    return config_folder();
}

fs::path cache_folder() {
    return state_folder() / "cache";
}

} // namespace raywire
