#include "platform/files.hpp"
#include "platform/program.hpp"
#include "server/config/config.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/environment.hpp"
#include "tests/support/error_of.hpp"
#include "tests/support/scratch_folder.hpp"

namespace raywire {
namespace {

using Maps = std::vector<std::string>;

struct ConfigFile {
    ConfigReading read(const std::string& text, decltype(ConfigSources::flags) flags = {}) const {
        write_file(folder / "s.yaml", text);
        return read_config({folder / "s.yaml", std::move(flags)});
    }

    test::ScratchFolder folder;
};

} // namespace

TEST_CASE("the example config has every key, and reads without a warning") {
    const std::filesystem::path example = RAYWIRE_SOURCE_DIR "/packaging/server.yaml";
    const std::string text(text_of(read_file(example, 1 << 20)));
    for (const ServerOption& option : server_options()) {
        std::string key(option.name);
        std::ranges::replace(key, '-', '_');
        CHECK_THAT(text,
                   ContainsSubstring('\n' + key + ": ") || ContainsSubstring("\n#" + key + ": "));
    }
    CHECK(read_config({example}).warnings.empty());
}

TEST_CASE_METHOD(ConfigFile, "nobody is contacted unless the config or a flag says so") {
    const ServerConfig example = read_config({RAYWIRE_SOURCE_DIR "/packaging/server.yaml"}).config;
    CHECK((example.settings.masters.empty() && !example.opens_port && !example.sidecar_port));

    const std::string text = "masters: [Lists.test, '[::1]:9']\nopen_port: Yes\nagones: true\n";
    const ServerConfig config = read(text).config;
    CHECK(config.settings.masters == std::vector<HostAndPort>{{"lists.test", 27950}, {"::1", 9}});
    CHECK(config.opens_port);
    CHECK(config.sidecar_port == 9358);
    const ServerConfig overruled = read(text, {{"masters", ""}, {"open-port", "false"}}).config;
    CHECK((overruled.settings.masters.empty() && !overruled.opens_port));

    CHECK_THROWS_WITH(read("open_port: 27650"), ContainsSubstring("true or false"));
    CHECK_THROWS_WITH(read("", {{"masters", "a b"}}), StartsWith("--master must be HOST or"));
    CHECK_THROWS_WITH(read("", {{"name", "--master"}}), ContainsSubstring("the next flag"));
}

TEST_CASE_METHOD(ConfigFile, "a flag wins over the environment, and that over the file") {
    const std::string text = "port: 010\nbots: 3\nrotation: [a, b]\npassword: from file\n";
    const ServerConfig plain = read(text).config;
    CHECK(plain.listen.port == 10);
    CHECK(plain.settings.rotation == Maps{"a", "b"});
    CHECK(plain.settings.password == "from file");

    test::set_environment("RAYWIRE_PASSWORD", "from environment");
    const ServerConfig with_environment = read(text).config;
    const ServerConfig with_flags =
        read(text, {{"port", "9"}, {"rotation", "c,d"}, {"password", "from flag"}}).config;
    test::set_environment("RAYWIRE_PASSWORD", "");
    CHECK(with_environment.settings.password == "from environment");
    CHECK(with_flags.settings.password == "from flag");
    CHECK(with_flags.listen.port == 9);
    CHECK(with_flags.settings.rotation == Maps{"c", "d"});
    CHECK(with_flags.settings.bots == 3);
}

TEST_CASE_METHOD(ConfigFile, "paths start from the config's folder, and a secret is a first line") {
    write_file(folder / "secret.txt", "\xEF\xBB\xBF"
                                      "two words\r\nmore");
    write_file(folder / "duel.yaml", "");
    const ServerConfig config =
        read("admin_secret_file: secret.txt\nstate_dir: st\nrotation: [duel, city]\n").config;
    CHECK(config.settings.admin_secret == "two words");
    CHECK(config.state_folder == folder / "st");
    CHECK(config.settings.rotation == Maps{(folder / "duel").string(), "city"});
}

TEST_CASE_METHOD(ConfigFile, "a mistake in the config gets its file, line and cause") {
    const auto [line, cause] = GENERATE(table<std::string, std::string>({
        {"port: 65536", "from 0 to 65535"},
        {"max_players: 0", "from 1 to 4096"},
        {"time_limit: .nan", "from 0 to"},
        {"mode: tag", "deathmatch, teams, explore"},
        {"bind: example", "IPv4 or IPv6 address"},
        {"metrics: yes", "PORT"},
        {"name: again", "name"},
        {"bots: [1]", "bots"},
        {"password_file: absent.txt", "cannot read"},
    }));
    CHECK_THAT(test::error_of([&, line = line] { read("name: x\n" + line + "\n"); }),
               ContainsSubstring("s.yaml:2: ") && ContainsSubstring(cause));
}

TEST_CASE_METHOD(ConfigFile, "an unknown key, or one with no value, warns") {
    const ConfigReading reading = read("max_player: 3\nname: #1 server\n");
    REQUIRE(reading.warnings.size() == 2);
    CHECK_THAT(reading.warnings[0],
               ContainsSubstring("s.yaml:1: ") && ContainsSubstring("`max_players`"));
    CHECK_THAT(reading.warnings[1],
               ContainsSubstring("s.yaml:2: ") && ContainsSubstring("has no value"));
}

TEST_CASE_METHOD(ConfigFile, "an empty config is the defaults, and a bad flag is bad usage") {
    CHECK(read("# nothing\n").config.listen.port == 27650);
    CHECK_THROWS_AS(read("", {{"bots", "-1"}}), UsageError);
}

} // namespace raywire
