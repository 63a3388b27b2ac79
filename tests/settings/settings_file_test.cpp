#include "client/settings/settings_file.hpp"
#include "tests/support/catch.hpp"

#include "platform/files.hpp"
#include "tests/support/scratch_folder.hpp"

#include <thread>

namespace raywire {
namespace {

namespace fs = std::filesystem;

struct SettingsFile {
    LoadedSettings load(std::string_view text) const {
        write_file(file, text);
        return load_settings(file);
    }

    std::string text_of(const std::string& name = "settings.yaml") const {
        const auto bytes = read_file(folder / name, 1 << 20);
        return {bytes.begin(), bytes.end()};
    }

    test::ScratchFolder folder;
    fs::path file = folder / "settings.yaml";
};

TEST_CASE_METHOD(SettingsFile, "a settings file of version 1 is still read") {
    // A copy, since a file that failed to load would be moved.
    fs::copy_file(RAYWIRE_SOURCE_DIR "/tests/fixtures/settings-1.yaml", file);
    Settings expected{.name = "Zoë O'Neil",
                      .controls = {Scheme::classic, 1.7F, true},
                      .field_of_view = 85,
                      .render_scale = 0.75F,
                      .volume = 0.35F,
                      .fullscreen = true,
                      .minimap = false,
                      .graph = true,
                      .recent_servers = {"[::1]:27651", "localhost"}};
    constexpr Button left_ctrl{341};
    expected.controls.bindings.bind(Action::forward, 0, Button{'I'});
    expected.controls.bindings.bind(Action::fire, 1, left_ctrl);
    expected.controls.bindings.bind(Action::fire, gamepad_slot, Button::pad_a);

    const LoadedSettings loaded = load_settings(file);
    CHECK(loaded.warnings.empty());
    CHECK(loaded.mistakes.empty());
    CHECK(loaded.settings == expected);
}

TEST_CASE_METHOD(SettingsFile, "two games keep each other's favourites, and no flag's master") {
    using Addresses = std::vector<std::string>;
    const Settings loaded = load("favourite_servers: [a, b]\nmasters: [stored]\n").settings;
    Settings first = loaded;
    first.toggle_favourite("a");
    first.toggle_favourite("raywire://[::1]:1#key");
    save_settings(loaded, first, file);

    Settings with_flag = loaded;
    with_flag.masters = {"from a flag"};
    Settings second = with_flag;
    second.toggle_favourite("c");
    second.masters.emplace_back("typed");
    save_settings(with_flag, second, file);

    const Settings merged = load_settings(file).settings;
    CHECK(merged.favourite_servers == Addresses{"b", "raywire://[::1]:1#key", "c"});
    CHECK(merged.masters == Addresses{"stored", "typed"});
}

TEST_CASE_METHOD(SettingsFile, "a settings file with a window's size is still read") {
    fs::copy_file(RAYWIRE_SOURCE_DIR "/tests/fixtures/settings-1-window.yaml", file);
    const LoadedSettings loaded = load_settings(file);
    CHECK(loaded.mistakes.empty());
    CHECK(loaded.warnings.empty());
    CHECK(loaded.settings == Settings{.name = "Zoe", .window_size = glm::ivec2(700, 500)});
}

TEST_CASE_METHOD(SettingsFile, "settings come back as saved, whatever YAML would make of a name") {
    Settings settings{.volume = 0.15F};
    settings.name =
        GENERATE("null", "true", "007", "a: b # c", "it's \"x\" \\n", "Ωμέγα", "*&[{", "");
    settings.remember_server("::1");
    settings.controls.bindings.bind(Action::run, 0, Button{'\''});
    settings.controls.bindings.bind(Action::back, 0, Button::none);
    settings.window_size = {800, 450};
    settings.maximised = true;
    save_settings({}, settings, file);

    const LoadedSettings loaded = load_settings(file);
    CHECK(loaded.warnings.empty());
    CHECK(loaded.settings == settings);
}

TEST_CASE_METHOD(SettingsFile, "without a settings file, the defaults apply in silence") {
    const LoadedSettings loaded = load_settings(file);
    CHECK(loaded.settings == Settings{});
    CHECK(loaded.warnings.empty());
}

TEST_CASE_METHOD(SettingsFile, "a bad value takes its default, and costs no other setting") {
    const std::string line = GENERATE(
        "sensitivity: 1,5", "volume: .nan", "volume: 7", "controls: hover", "version: one",
        "minimap: [1]", "window_size: [0, 600]", "window_size: 800x600", "recent_servers: 3",
        "recent_servers: [[a]]", "bindings: 3", "bindings: {fire: 3}",
        "bindings: {fire: [Pad A, Space, Pad RT]}", "bindings: {fire: [Trumpet, Space, Pad RT]}");
    CAPTURE(line);
    const LoadedSettings loaded = load("name: Zoe\n" + line + "\ngraph: true\n");
    CHECK(loaded.settings == Settings{.name = "Zoe", .graph = true});
    REQUIRE(loaded.mistakes.size() == 1);
    CHECK_THAT(loaded.mistakes[0], ContainsSubstring("settings.yaml:2:"));
}

TEST_CASE_METHOD(SettingsFile, "a line that is not YAML costs only itself, and the file is kept") {
    const std::string line = GENERATE("{{{", "volume: a: b", "volume: \"1", "volume: [1",
                                      "- a list", "name: Twice", "bindings: ]\n  fire: [X]");
    CAPTURE(line);
    const std::string text = "name: Zoe\n" + line + "\ngraph: true\n";
    const LoadedSettings loaded = load(text);
    CHECK(loaded.settings == Settings{.name = "Zoe", .graph = true});
    REQUIRE(loaded.mistakes.size() == 1);
    CHECK_THAT(loaded.mistakes[0], ContainsSubstring("kept as settings.yaml.damaged"));
    CHECK(text_of("settings.yaml.damaged") == text);

    const LoadedSettings again = load_settings(file);
    CHECK(again.settings == loaded.settings);
    CHECK(again.mistakes.empty());
}

TEST_CASE_METHOD(SettingsFile, "a file that is damaged while the game runs is kept by a save") {
    write_file(file, "name: Zoe\n{{{");
    save_settings({}, {.graph = true}, file);
    CHECK(text_of("settings.yaml.damaged") == "name: Zoe\n{{{");
    CHECK(load_settings(file).settings == Settings{.name = "Zoe", .graph = true});
}

TEST_CASE_METHOD(SettingsFile, "a newer release's settings are used if known, and kept if not") {
    const LoadedSettings loaded = load("version: 2\nname: Ada\ncontrols: hover\n"
                                       "hats: {tall: ['007', 7, {a: 'b: c'}]}\n"
                                       "bindings: {jump: [J]}");
    CHECK(loaded.settings == Settings{.name = "Ada"});
    CHECK(loaded.warnings.size() == 3);

    save_settings(loaded.settings, {.name = "Bo"}, file);
    CHECK(load_settings(file).settings == Settings{.name = "Bo"});
    for (const char* kept : {"version: 2\n", "controls: hover\n", "\n  jump: [J]\n",
                             "hats:\n  tall: [\"007\", 7, {a: \"b: c\"}]\n"}) {
        CHECK_THAT(text_of(), ContainsSubstring(kept));
    }
}

TEST_CASE_METHOD(SettingsFile, "two games each keep what they changed") {
    const Settings start{.recent_servers = {"old", "older"}};
    save_settings({}, start, file);
    Settings first = start;
    first.volume = 0.5F;
    first.remember_server("one");
    first.controls.bindings.bind(Action::forward, 0, Button{'I'});
    first.controls.bindings.bind(Action::chat, 0, Button{'Y'});
    Settings second = start;
    second.name = "Bo";
    second.remember_server("two");
    second.remember_server("older");
    second.controls.bindings.bind(Action::forward, 1, Button{'O'});
    second.controls.bindings.bind(Action::minimap, 0, Button{'Y'});
    save_settings(start, first, file);
    save_settings(start, second, file);

    Settings both{.name = "Bo", .volume = 0.5F, .recent_servers = {"older", "two", "one", "old"}};
    both.controls.bindings.bind(Action::forward, 0, Button{'I'});
    both.controls.bindings.bind(Action::forward, 1, Button{'O'});
    both.controls.bindings.bind(Action::chat, 0, Button::none); // The later game took its key.
    both.controls.bindings.bind(Action::minimap, 0, Button{'Y'});
    CHECK(load_settings(file).settings == both);
}

TEST_CASE_METHOD(SettingsFile, "games that save at the same moment lose nothing") {
    {
        std::vector<std::jthread> games;
        for (const char* address : {"a", "b", "c"}) {
            games.emplace_back(
                [this, address] { save_settings({}, {.recent_servers = {address}}, file); });
        }
    }
    std::vector<std::string> servers = load_settings(file).settings.recent_servers;
    std::ranges::sort(servers);
    CHECK(servers == std::vector<std::string>{"a", "b", "c"});
}

TEST_CASE("recent servers are the latest eight, each once") {
    Settings settings;
    for (const char* address : {"a", "b", "c", "d", "e", "f", "g", "h", "i", "c"}) {
        settings.remember_server(address);
    }
    CHECK(settings.recent_servers ==
          std::vector<std::string>{"c", "i", "h", "g", "f", "e", "d", "b"});
}

} // namespace
} // namespace raywire
