// The zip and the installer, as a player meets them.
#include "platform/files.hpp"
#include "tests/support/catch.hpp"
#include "tests/wine/windows_package.hpp"

#include <regex>

namespace raywire::test {
namespace fs = std::filesystem;
namespace {

/// What Windows runs for a raywire:// link; empty if nothing.
std::string link_command() {
    Process query =
        on_screen({"wine", "reg", "query", R"(HKCU\Software\Classes\raywire\shell\open\command)"});
    return query.exit_code() == 0 ? query.output() : "";
}

} // namespace

TEST_CASE(
    "the game opens no console, asks for the fast GPU and needs only Windows' own libraries") {
    const auto headers_of = [](const std::string& file) {
        return output_of(Process({"x86_64-w64-mingw32-objdump", "-p", unpacked() / file}));
    };
    CHECK_THAT(headers_of("raywire.exe"),
               ContainsSubstring("(Windows GUI)") && ContainsSubstring("NvOptimusEnablement") &&
                   ContainsSubstring("AmdPowerXpressRequestHighPerformance"));
    CHECK_THAT(headers_of("raywire-server.exe"), ContainsSubstring("(Windows CUI)"));
    for (const char* file :
         {"raywire.exe", "raywire-server.exe", "raywire-tool.exe", "OpenAL32.dll"}) {
        CHECK_FALSE(std::regex_search(headers_of(file), std::regex("DLL Name: lib")));
    }
    CHECK(fs::exists(unpacked() / "licences/openal-soft/COPYING"));
}

TEST_CASE("the zip holds the font for Chinese, Japanese and Korean, and its licence") {
    const fs::path font = unpacked() / "data/fonts/wqy-microhei.ttc";
    CHECK(fs::is_regular_file(fs::symlink_status(font)));
    CHECK(fs::file_size(font) > 1'000'000);
    CHECK(fs::exists(unpacked() / "licences/fonts-wqy-microhei/copyright"));
    CHECK(fs::exists(unpacked() / "licences/icu/copyright"));
}

TEST_CASE("a fatal error of a game with no console shows in a dialog and in the log") {
    Process launcher =
        on_screen({"wine", "start", "/unix", unpacked() / "raywire.exe", "--map", "нет"});
    output_of(on_screen({"xdotool", "search", "--sync", "--onlyvisible", "--name",
                         "Raywire has stopped", "windowfocus", "--sync", "key", "Return"}));
    const auto log = read_file(app_data() / "Local/Raywire/raywire.log", 1 << 20);
    CHECK_THAT(std::string(log.begin(), log.end()), ContainsSubstring("error: нет: no such file"));
}

TEST_CASE("the installer installs for one user, and its uninstaller leaves the player's files") {
    const fs::path folder = app_data() / "Local/Programs/Raywire";
    const fs::path shortcut =
        app_data() / "Roaming/Microsoft/Windows/Start Menu/Programs/Raywire.lnk";
    output_of(on_screen({"wine", from_script("RAYWIRE_INSTALLER"), "/S"}));
    CHECK(fs::exists(shortcut));
    CHECK_THAT(output_of(on_screen({"wine", folder / "raywire-tool.exe", "check", "city"})),
               ContainsSubstring(": ok"));

    CHECK_THAT(link_command(), ContainsSubstring(R"(Raywire\raywire.exe" -- "%1")"));

    write_file(folder / "data/maps/mine.yaml", "mine");
    output_of(on_screen({"wine", folder / "uninstall.exe", "/S"}));
    REQUIRE(eventually([&] { return !fs::exists(shortcut); }));
    std::vector<std::string> left;
    for (const auto& entry : fs::recursive_directory_iterator(folder)) {
        left.push_back(entry.path().filename());
    }
    CHECK(left == std::vector<std::string>{"data", "maps", "mine.yaml"});
    CHECK(eventually([] { return link_command().empty(); }));
}

TEST_CASE("a clicked link joins its server, and one with flags in it does nothing") {
    output_of(windows("raywire", {"--register-links"}));
    // Windows shows a user's classes under HKCR too. Wine does not.
    output_of(on_screen({"wine", "reg", "copy", R"(HKCU\Software\Classes\raywire)",
                         R"(HKCR\raywire)", "/s", "/f"}));
    TestServer server({});
    const std::string link = "raywire://" + server.process.line_after("raywire://");
    {
        // The quote ends the argument that Windows puts the link in.
        const Process click = on_screen({"wine", "start", link + R"(" --name "Mallory)"});
        output_of(on_screen({"xdotool", "search", "--sync", "--onlyvisible", "--name",
                             "Raywire has stopped", "windowfocus", "--sync", "key", "Return"}));
    }
    const Process click = on_screen({"wine", "start", link});
    CHECK(server.logs("Player joined"));
    CHECK_THAT(server.process.errors(), !ContainsSubstring("Mallory"));
    output_of(on_screen({"wine", "taskkill", "/f", "/im", "raywire.exe"}));
}

} // namespace raywire::test
