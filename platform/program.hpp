// What all Raywire programs have in common: --help, --version, logs and exit codes.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace CLI {
class App;
}

namespace raywire {

std::string_view version();

/// An invalid combination or value of flags: exit code 2.
struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Called with a fatal error's message, after it has been printed.
using FailureHook = std::function<void(const std::string&)>;

/// Lets `declare` add its flags, parses the command line, and returns what `run` returns.
/// spdlog writes to standard error. An exception becomes one line there and exit code 1.
int run_program(int argc, char** argv, const std::string& name, const std::string& description,
                const std::function<void(CLI::App&)>& declare, const std::function<int()>& run,
                const FailureHook& on_failure = {});

} // namespace raywire
