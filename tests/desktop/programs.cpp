#include "tests/desktop/programs.hpp"

namespace raywire::test {
namespace {

std::vector<std::string> server_command(std::vector<std::string> flags) {
    flags.insert(flags.begin(), {built("raywire-server"), "--bind", "127.0.0.1", "--port", "0"});
    return flags;
}

Outcome outcome_of(Process process) {
    return {process.exit_code(), process.output(), process.errors()};
}

} // namespace

TestServer::TestServer(std::vector<std::string> flags, const std::vector<std::string>& environment)
    : process(server_command(std::move(flags)), environment),
      address(process.line_after("listening on ")) {}

bool TestServer::logs(const std::string& text) const {
    return eventually([&] { return process.errors().find(text) != std::string::npos; });
}

Outcome run_tool(std::vector<std::string> arguments, const std::vector<std::string>& environment) {
    arguments.insert(arguments.begin(), built("raywire-tool"));
    return outcome_of(Process(arguments, environment));
}

Outcome run_server(std::vector<std::string> flags) {
    return outcome_of(Process(server_command(std::move(flags))));
}

} // namespace raywire::test
