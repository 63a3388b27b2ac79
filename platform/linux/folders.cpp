#include "platform/folders.hpp"

#include <pwd.h>
#include <unistd.h>

#include <cstdlib>

namespace raywire {
namespace fs = std::filesystem;
namespace {

fs::path home_folder() {
    if (const char* home = std::getenv("HOME"); home != nullptr && *home != '\0') {
        return home;
    }
    const passwd* user = ::getpwuid(::getuid());
    return user != nullptr ? user->pw_dir : ".";
}

fs::path xdg_folder(const char* variable, const char* below_home) {
    const char* value = std::getenv(variable);
    const bool usable = value != nullptr && fs::path(value).is_absolute();
    return (usable ? fs::path(value) : home_folder() / below_home) / "raywire";
}

} // namespace

fs::path program_folder() {
    return fs::read_symlink("/proc/self/exe").parent_path();
}

fs::path program_path(const std::string& name) {
    return program_folder() / name;
}

fs::path data_folder() {
    return program_folder().parent_path() / "share" / "raywire";
}

fs::path config_folder() {
    return xdg_folder("XDG_CONFIG_HOME", ".config");
}

fs::path state_folder() {
    return xdg_folder("XDG_STATE_HOME", ".local/state");
}

fs::path user_data_folder() {
    return xdg_folder("XDG_DATA_HOME", ".local/share");
}

fs::path cache_folder() {
    return xdg_folder("XDG_CACHE_HOME", ".cache");
}

} // namespace raywire
