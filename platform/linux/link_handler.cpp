#include "platform/link_handler.hpp"

#include "platform/files.hpp"
#include "platform/folders.hpp"
#include "platform/process.hpp"

#include <fmt/core.h>

namespace raywire {
namespace {

/// As the Desktop Entry Specification wants it: quoted for the command line, and then escaped as a
/// string. xdg-open alone takes no quotes, so a plain path gets none.
std::string exec_argument(const std::string& path) {
    std::string text;
    for (const char c : path) {
        text += c == '\\'                          ? R"(\\\\)"
                : c == '"' || c == '`' || c == '$' ? std::string(R"(\\)") + c
                : c == '%'                         ? "%%"
                : c == '\n'                        ? "\\n"
                                                   : std::string(1, c);
    }
    return path.find_first_of(" \t\n\"'\\><~|&;$*?#()`") == std::string::npos ? text
                                                                              : '"' + text + '"';
}

} // namespace

void register_link_handler(const std::filesystem::path& program) {
    constexpr const char* entry = "raywire-link.desktop";
    constexpr const char* type = "x-scheme-handler/raywire";
    const std::filesystem::path data_home = own_maps_folder().parent_path().parent_path();
    write_file(data_home / "applications" / entry,
               fmt::format("[Desktop Entry]\nType=Application\nName=Raywire\nNoDisplay=true\n"
                           "Exec={} -- %u\nMimeType={};\n",
                           exec_argument(program.string()), type));
    std::filesystem::create_directories(config_folder()); // xdg-mime does not make its parent.
    try {
        output_of({"/usr/bin/env", "xdg-mime", "default", entry, type});
    } catch (const std::runtime_error&) {
        throw std::runtime_error(
            "xdg-mime could not set the game to open links: install xdg-utils");
    }
}

} // namespace raywire
