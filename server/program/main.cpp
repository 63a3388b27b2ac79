// raywire-server: reads the flags, and serves.
#include "platform/console.hpp"
#include "platform/program.hpp"
#include "server/program/serve.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <spdlog/spdlog.h>

namespace raywire {
namespace {

void declare_option(CLI::App& app, const ServerOption& option, ConfigSources& sources) {
    const std::string help(option.help);
    const auto store = [&sources, name = std::string(option.name)](const std::string& text) {
        sources.flags[name] = text;
    };
    if (option.value_name.empty()) {
        app.add_flag(option.flag(), help)->each(store);
        return;
    }
    CLI::Option* flag = app.add_option_function<std::string>(option.flag(), store, help);
    flag->type_name(std::string(option.value_name));
    if (!option.item_flag.empty()) {
        flag->delimiter(',')->join();
    }
}

} // namespace
} // namespace raywire

int main(int argc, char** argv) {
    using namespace raywire;
    defer_hang_up(); // It asks for a reload, which must wait until the server runs.
    ConfigSources sources;
    bool only_check = false;
    const auto declare = [&](CLI::App& app) {
        app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
        app.add_option_function<std::string>(
               "--config",
               [&sources, &app](const std::string& file) {
                   // Either would drop a file, and with it perhaps the password.
                   if (file.empty()) {
                       spdlog::warn("--config is empty, so no file is read");
                   } else if (app.count("--config") > 1) {
                       spdlog::warn("only the last --config is read");
                   }
                   sources.file = file;
               },
               "A YAML file with any of the settings below; flags win")
            ->type_name("FILE");
        app.add_flag("--check", only_check, "Check the settings and their maps, and exit");
        for (const ServerOption& option : server_options()) {
            declare_option(app, option, sources);
        }
        app.get_formatter()->column_width(28);
        app.footer("While it runs, type `help` for its commands.");
    };
    return run_program(argc, argv, "raywire-server", "Raywire's dedicated server", declare,
                       [&] { return only_check ? check_config(sources) : serve(sources); });
}
