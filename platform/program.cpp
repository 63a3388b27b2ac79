#include "platform/program.hpp"

#include "common/text/printable.hpp"
#include "platform/console.hpp"
#include "platform/output.hpp"
#include "platform/process.hpp"
#include "platform/worker.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

namespace raywire {
namespace {

constexpr std::chrono::seconds patience_for_output{2};

/// An ordinary exit would flush the streams, and wait for their reader for ever.
void exit_if_output_is_stuck(int code) {
    if (!wait_for_output(patience_for_output)) {
        std::_Exit(code);
    }
}

/// CLI11 would quote them all, and they may be the rest of a secret that lacks its quotes. So only
/// what is surely a mistyped flag is named.
std::string unexpected_argument(const CLI::App& app, const std::vector<std::string>& arguments) {
    const auto extra = std::ranges::find_first_of(arguments, app.remaining(true));
    if (extra == arguments.end()) {
        return "an argument was not expected";
    }
    const auto names_secret = [](const std::string& word) {
        return word.starts_with("--password") || word.starts_with("--secret") ||
               word.starts_with("--admin-secret");
    };
    const std::string flag = extra->substr(0, extra->find('='));
    if (flag.starts_with("--") &&
        flag.find_first_not_of("abcdefghijklmnopqrstuvwxyz-_") == std::string::npos &&
        std::none_of(arguments.begin(), extra + 1, names_secret)) {
        return fmt::format("the flag {} was not expected", flag);
    }
    return fmt::format("argument {} was not expected: check its spelling, and put a value with "
                       "spaces in quotes",
                       extra - arguments.begin() + 1);
}

int parse_and_run(int argc, char** argv, const std::string& name, const std::string& description,
                  const std::function<void(CLI::App&)>& declare, const std::function<int()>& run,
                  const FailureHook& on_failure) {
    const auto complain = [&](const std::string& sentence) {
        print_error_line(fmt::format("{}: {}", name, printable(sentence)));
        if (on_failure) {
            on_failure(printable(sentence));
        }
        if (wait_for_output(patience_for_output)) {
            hold_own_console();
        }
    };
    const auto bad_usage = [&](const std::exception& error) {
        complain(fmt::format("{} (see {} --help)", error.what(), name));
        return 2;
    };

    CLI::App app(description, name);
    try {
        app.allow_windows_style_options(false); // "/maps/a.yaml" is a path on every system.
        app.set_version_flag("--version", fmt::format("{} {}", name, version()));
        declare(app);
        std::vector<std::string> arguments = arguments_of(argc, argv);
        std::ranges::reverse(arguments); // CLI11 takes them from the back.
        app.parse(arguments);
        const int code = run();
        exit_if_output_is_stuck(code);
        if (std::fflush(stdout) != 0 && code == 0) {
            throw std::runtime_error("cannot write to standard output");
        }
        return code;
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ExtrasError&) {
        return bad_usage(UsageError(unexpected_argument(app, arguments_of(argc, argv))));
    } catch (const CLI::ParseError& error) {
        return bad_usage(error);
    } catch (const UsageError& error) {
        return bad_usage(error);
    } catch (const std::exception& error) {
        complain(error.what());
        return 1;
    }
}

} // namespace

std::string_view version() {
    return RAYWIRE_VERSION;
}

int run_program(int argc, char** argv, const std::string& name, const std::string& description,
                const std::function<void(CLI::App&)>& declare, const std::function<int()>& run,
                const FailureHook& on_failure) {
    prepare_standard_streams();
    request_fine_timers();
    start_logging();
    const int code = parse_and_run(argc, argv, name, description, declare, run, on_failure);
    exit_if_output_is_stuck(code);
    if (Worker::any_is_busy()) {
        std::_Exit(code);
    }
    return code;
}

} // namespace raywire
