#include "platform/program.hpp"

#include "common/text/printable.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fcntl.h>
#include <spdlog/sinks/stdout_color_sinks.h>
#include <spdlog/spdlog.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>

namespace raywire {

std::string_view version() {
    return RAYWIRE_VERSION;
}

int run_program(int argc, char** argv, const std::string& name, const std::string& description,
                const std::function<void(CLI::App&)>& declare, const std::function<int()>& run) {
    // A closed standard stream's number would go to the next file or socket that is opened.
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; ++stream) {
        if (::fcntl(stream, F_GETFD) < 0) {
            ::open("/dev/null", O_RDWR);
        }
    }
    // A closed pipe or a file past its quota is an error to report, not a reason to die.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    spdlog::set_default_logger(spdlog::stderr_color_mt(name));
    spdlog::set_pattern("%Y-%m-%d %T %^%l%$: %v");

    const auto complain = [&name](const std::string& sentence) {
        std::fputs(fmt::format("{}: {}\n", name, printable(sentence)).c_str(), stderr);
    };
    const auto bad_usage = [&](const std::exception& error) {
        complain(fmt::format("{} (see {} --help)", error.what(), name));
        return 2;
    };

    CLI::App app(description, name);
    try {
        app.set_version_flag("--version", fmt::format("{} {}", name, version()));
        declare(app);
        app.parse(argc, argv);
        const int code = run();
        if (std::fflush(stdout) != 0 && code == 0) {
            throw std::runtime_error("cannot write to standard output");
        }
        return code;
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        return bad_usage(error);
    } catch (const UsageError& error) {
        return bad_usage(error);
    } catch (const std::exception& error) {
        complain(error.what());
        return 1;
    }
}

} // namespace raywire
