// The real server and the real tool, as a test runs them.
#pragma once

#include "tests/desktop/process.hpp"

namespace raywire::test {

/// On a free port of the loopback address, unless the flags say otherwise.
class TestServer {
public:
    explicit TestServer(std::vector<std::string> flags,
                        const std::vector<std::string>& environment = {});

    /// Whether `text` comes to stand in its log.
    bool logs(const std::string& text) const;

    Process process;
    std::string address;
};

struct Outcome {
    int exit_code = 0;
    std::string output;
    std::string errors;
};

/// Each runs the program to its end.
Outcome run_tool(std::vector<std::string> arguments,
                 const std::vector<std::string>& environment = {});
Outcome run_server(std::vector<std::string> flags);

} // namespace raywire::test
