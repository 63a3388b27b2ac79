#include "common/yaml/document.hpp"
#include "platform/files.hpp"
#include "server/config/config.hpp"
#include "server/run/redaction.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/environment.hpp"
#include "tests/support/error_of.hpp"
#include "tests/support/scratch_folder.hpp"

namespace raywire {
namespace {

using namespace std::string_literals;
using FlagValues = decltype(ConfigSources::flags);

/// Every secret here has "zq" in it, which no message and no scratch folder's name has.
struct Secrets {
    ConfigReading read(const std::string& text, FlagValues flags = {}) const {
        write_file(folder / "s.yaml", text);
        return read_config({folder / "s.yaml", std::move(flags)});
    }
    std::string error(const std::string& text, const FlagValues& flags = {}) const {
        return test::error_of([&] { read(text, flags); });
    }
    static std::string warnings_of(const ConfigReading& reading) {
        std::string all;
        for (const std::string& warning : reading.warnings) {
            all += warning + '\n';
        }
        return all;
    }

    test::ScratchFolder folder;
};

struct Variable {
    Variable(std::string variable, const std::string& value) : name(std::move(variable)) {
        test::set_environment(name, value);
    }
    ~Variable() { test::set_environment(name, ""); }

    std::string name;
};

} // namespace

TEST_CASE_METHOD(Secrets, "a secret that YAML would lose is an error that says to quote it") {
    const std::string key = GENERATE("password", "admin_secret", "password_file");
    const std::string typed =
        GENERATE("!zq2026", "!zq zq", "! zq", "!!zq", "&zq", "*zq", "#zq", "# zq", "null", "NULL",
                 "~", "|", ">-", "|zq", "> zq", "[zq]", "{zq}", "@zq", "`zq", "- zq", "zq: zq",
                 "zq:", R"("zq\zq")", R"("zq\xzq")", "\n  !zq", "\n  #zq", "\n!zq");
    CAPTURE(key, typed);
    CHECK_THAT(error("name: x\n" + key + ": " + typed + '\n'), ContainsSubstring("s.yaml:") &&
                                                                   ContainsSubstring("quotes") &&
                                                                   !ContainsSubstring("zq"));
}

TEST_CASE_METHOD(Secrets, "a secret under a wrong key, or in a wrong place, is an error") {
    const std::string before = GENERATE("", "name: x\n", "bots: 2\n", "rotation:\n  - duel\n");
    const std::string line = GENERATE(
        "Password: zq", "PASSWORD: zq", "pasword: zq", "passwd: zq", "passwort: zq", "pass: zq",
        "pwd: zq", "pass word: zq", "sv_password: zq", "Password_File: zq", "--password: zq",
        "password:zq", "password=zq", "password = zq", "password zq", "password：zq",
        "password:\u00A0zq", "p\u0430ssword: zq", "RAYWIRE_PASSWORD=zq", "  password:zq",
        "  - password: zq", "server:\n  password: zq", "server: {password: zq}",
        "<<: {password: zq}", "port: 1\n---\npassword: zq", "map: |\n  duel\n  password: zq",
        "map: \"duel\npassword: zq\"", "map: duel password:zq", "password: zq\npassword: zq",
        "password:zq:\npassword:zq:", "password: \"zq", "password: \"zq\"zq", "password: \"\" zq",
        "AdminSecret: zq", "admin_password: zq", "admin_secert: zq", "rcon_password: zq");
    const std::string after = GENERATE("\n", "\nskill: easy\n");
    CAPTURE(before + line + after);
    CHECK_THAT(error(before + line + after),
               ContainsSubstring("s.yaml:") && !ContainsSubstring("zq"));
}

TEST_CASE_METHOD(Secrets, "in braces, a secret that is lost or cut is an error too") {
    const std::string text =
        GENERATE("{bots: 1, password: !zq }", "{bots: 1, Password: zq}", "{bots: 1, password:zq}",
                 R"({"password": null})", "{password: zq,7531}");
    CAPTURE(text);
    CHECK_THAT(error(text).substr(folder.path().string().size()), ContainsSubstring("s.yaml:1: ") &&
                                                                      !ContainsSubstring("zq") &&
                                                                      !ContainsSubstring("7531"));
}

TEST_CASE_METHOD(Secrets, "a secret that may not be the one meant gets a warning with the cause") {
    const auto [text, password, cause] = GENERATE(table<std::string, std::string, std::string>({
        {"password: zq #123", "zq", "comment"},
        {"password: “open zq”", "“open zq”", "curly quotes"},
        {"password: zq\xE9\r\n", "zqé", "Windows-1252"},
        {"password: &zq zq", "zq", "anchor"},
        {"password: |\n  zq\n", "zq\n", "line break"},
        {"password: zq\n  zq\n", "zq zq", "indented line"},
        {"password: 'zq '", "zq ", "space"},
        {"password: zq\u00A0", "zq\u00A0", "space"},
        {"password: zq\u200Bzq", "zq\u200Bzq", "invisible"},
        {"password: zqe\u0301", "zqe\u0301", "accent"},
        {R"(password: "zq\x41")", "zqA", "backslash"},
        {"password: ${zq}", "${zq}", "variable"},
        {"{password: zq,zq}", "zq", "comma"},
        {"password:", "", "anyone can join"},
        {"password: ''", "", "anyone can join"},
    }));
    CAPTURE(text);
    const ConfigReading reading = read(text);
    CHECK(reading.config.settings.password == password);
    CHECK_THAT(warnings_of(reading), ContainsSubstring("s.yaml:1: ") && ContainsSubstring(cause) &&
                                         !ContainsSubstring("zq"));
}

TEST_CASE_METHOD(Secrets, "a secret that is written properly is read without a warning") {
    const auto [text, password] = GENERATE(table<std::string, std::string>({
        {"password: open sesame  \n", "open sesame"},
        {"password: \"!Friday #1\" # for friends", "!Friday #1"},
        {R"(password: 'a\b''c')", R"(a\b'c)"},
        {"password: a#b!c&d*e:f,g", "a#b!c&d*e:f,g"},
        {"password: 007", "007"},
        {"password: 'null'", "null"},
        {"password: !!str 1e3", "1e3"},
        {"password:\n  below\nbots: 1", "below"},
        {"password: >-\n  folded\n", "folded"},
        {"name: &both Friday\npassword: *both", "Friday"},
        {"  bots: 1\n  password: пароль\n", "пароль"},
        {R"({"bots":1,"password":"\u00e9\"","skill":"easy"})", "é\""},
        {"{password: a, bots: 1}", "a"},
        {"password:\npassword_file: p.txt", "filed"},
        {"name: 'No password: come in'\n#password: old", ""},
        {"name: Secret base\nrotation: [secret, pass]", ""},
    }));
    CAPTURE(text);
    write_file(folder / "p.txt", "filed\n");
    const ConfigReading reading = read(text);
    CHECK(reading.config.settings.password == password);
    CHECK(warnings_of(reading).empty());
}

TEST_CASE_METHOD(Secrets, "a lost password is only a warning when another source gives one") {
    const ConfigReading reading = read("password: # in the flags\n", {{"password", "zq"}});
    CHECK(reading.config.settings.password == "zq");
    CHECK_THAT(warnings_of(reading), ContainsSubstring("s.yaml:1: "));
}

TEST_CASE_METHOD(Secrets, "a secret's file is decoded as a config is, and its oddities are named") {
    const auto [bytes, password, cause] = GENERATE(table<std::string, std::string, std::string>({
        {"\xFF\xFEz\0q\0\r\0\n\0"s, "zq", ""},
        {"\xFE\xFF\0z\0q"s, "zq", ""},
        {"z\0q\0"s, "zq", ""},
        {"\xEF\xBB\xBFzq\r\n\r\n", "zq", ""},
        {"zq \r\n", "zq ", "space"},
        {"\"zq\"\n", "\"zq\"", "quotes"},
        {"zq\nzq2\n", "zq", "first line"},
        {"zq\xE9", "zqé", "Windows-1252"},
    }));
    write_file(folder / "p.txt", bytes);
    const ConfigReading reading = read("password_file: p.txt");
    CHECK(reading.config.settings.password == password);
    CHECK(reading.warnings.size() == (cause.empty() ? 0 : 1));
    CHECK_THAT(warnings_of(reading), ContainsSubstring(cause) && !ContainsSubstring("zq"));
}

TEST_CASE_METHOD(Secrets, "a secret's file that is empty or missing is an error") {
    write_file(folder / "p.txt", GENERATE(""s, "\nzq\n"s, "\xFF\xFE"s));
    CHECK_THAT(error("password_file: p.txt"), ContainsSubstring("first line"));
    CHECK_THAT(error("password_file: zq"),
               ContainsSubstring("cannot read") && !ContainsSubstring("zq"));
}

TEST_CASE("a secret's file that is given as a map or a config is not quoted") {
    CHECK_THAT(test::error_of([] { yaml::Document("zq\n", "p.txt").root().fields({"map"}); }),
               ContainsSubstring("p.txt:1: ") && !ContainsSubstring("zq"));
}

TEST_CASE_METHOD(Secrets, "flags and variables that lose or replace a secret say so") {
    CHECK_THAT(error("", {{"name", "--password=zq"}}),
               ContainsSubstring("--name has taken the next flag") && !ContainsSubstring("zq"));
    CHECK_THAT(error("", {{"password", "--bots=2"}}), ContainsSubstring("taken the next flag"));
    CHECK_THAT(warnings_of(read("password: zq", {{"password", ""}})),
               ContainsSubstring("--password is empty, so anyone can join"));
    {
        const Variable misspelt(GENERATE("RAYWIRE_PASWORD", "RAYWIRE_PASSWORD_FILE"), "zq");
        CHECK_THAT(error(""), ContainsSubstring("goes in RAYWIRE_PASSWORD"));
    }
    const Variable from_windows("RAYWIRE_PASSWORD", "zq\r");
    CHECK_THAT(warnings_of(read("password: zq2")), ContainsSubstring("line break") &&
                                                       ContainsSubstring("replaces") &&
                                                       !ContainsSubstring("zq"));
}

TEST_CASE_METHOD(Secrets, "a reload names a changed secret, and an empty file opens no server") {
    using Lines = std::vector<std::string>;
    const ServerSettings running{.password = "zq"};
    CHECK(secret_changes(running, read("password: zq")).empty());
    CHECK(secret_changes(running, read("password: zq2")) == Lines{"the password has changed"});
    CHECK(secret_changes(running, read("bots: 1")) ==
          Lines{"warning: the password is removed, so anyone can join"});
    CHECK_THROWS_WITH(secret_changes(running, read("")), ContainsSubstring("config is empty"));
}

TEST_CASE("a secret is hidden in a line of the log, but not inside another word") {
    const ServerSettings settings{.password = "play", .admin_secret = "play it again "};
    CHECK(redacted("<Ada> it is play, or play it again", settings) == "<Ada> it is ***, or ***");
    CHECK(redacted("playing duel", settings) == "playing duel");
    CHECK(redacted("pla", settings) == "pla");
    CHECK(redacted("playing duel", {}) == "playing duel");
}

} // namespace raywire
