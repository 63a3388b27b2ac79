#include "platform/files.hpp"
#include "tests/desktop/programs.hpp"
#include "tests/support/catch.hpp"

#include <csignal>

namespace raywire::test {

TEST_CASE("a mistake on the command line is reported without the secret") {
    using Words = std::vector<std::string>;
    const Words flags =
        GENERATE(Words{"--password", "open", "zq"}, Words{"--pasword=zq"}, Words{"--pasword", "zq"},
                 Words{"--password:zq"}, Words{"-pzq"}, Words{"--admin-secret", "open", "--zq"},
                 Words{"zq"}, Words{"--name", "--password=zq"}, Words{"--password", "--check"});
    CAPTURE(flags);
    const Outcome server = run_server(flags);
    CHECK(server.exit_code == 2);
    CHECK_THAT(server.errors, !ContainsSubstring("zq"));
}

TEST_CASE("a secret that is typed as a command, said, or loaded as a map stays out of the output") {
    const ScratchFolder folder;
    write_file(folder / "p.txt", "zq-one\n");
    const std::vector<std::string> secret{"RAYWIRE_ADMIN_SECRET=zq-two"};
    TestServer server({"--password-file", folder / "p.txt"}, secret);
    CHECK(run_tool({"admin", server.address, "zq-two", "status"}, secret).exit_code == 1);
    CHECK(run_tool({"admin", server.address, "password", "zq-new"}, secret).exit_code == 1);
    CHECK(run_tool({"admin", server.address, "map", folder / "p.txt"}, secret).exit_code == 1);
    for (const char* line : {"password=zq-new", "say it is zq-one", "kick zq-one", "stop"}) {
        server.process.type_line(line);
    }
    REQUIRE(server.process.exit_code() == 0);
    CHECK_THAT(server.process.output() + server.process.errors(),
               ContainsSubstring("it is ***") && !ContainsSubstring("zq"));
}

TEST_CASE("a reload that would lose the password leaves the server closed") {
    const ScratchFolder folder;
    write_file(folder / "s.yaml", "password: sesame\n");
    TestServer server({"--config", folder / "s.yaml"});
    write_file(folder / "s.yaml", GENERATE("password: !Friday2026\n", "Password: sesame\n", ""));
    server.process.signal(SIGHUP);
    server.process.line_after("error: ");
    CHECK_THAT(run_tool({"query", server.address}).output, ContainsSubstring("needs a password"));
}

} // namespace raywire::test
