#include "server/program/serve.hpp"

#include "platform/output.hpp"
#include "server/host/commands.hpp"
#include "server/program/metrics.hpp"
#include "server/program/outreach.hpp"
#include "server/program/server_files.hpp"
#include "server/run/ban_file.hpp"
#include "server/run/identity_file.hpp"
#include "server/run/redaction.hpp"

#include <spdlog/spdlog.h>

namespace raywire {
namespace {

ServerConfig configure(const ConfigSources& sources) {
    ConfigReading reading = read_config(sources);
    for (const std::string& warning : reading.warnings) {
        spdlog::warn("{}", warning);
    }
    return std::move(reading.config);
}

SharedPack first_level(const ServerConfig& config, const std::optional<SaveFolder>& saves) {
    const std::vector<std::string>& rotation = config.settings.rotation;
    if (!config.map.empty() || rotation.empty()) {
        return load_level(config.map.empty() ? "default" : config.map, saves);
    }
    for (const std::string& map : rotation) {
        try {
            return load_level(map, saves);
        } catch (const std::runtime_error& error) {
            spdlog::warn("skipping a map: {}", printable(error.what()));
        }
    }
    throw std::runtime_error("no map of the rotation can be loaded");
}

std::string_view who_can_join(const ServerSettings& settings) {
    return settings.password.empty() ? "anyone can join" : "players need the password";
}

void run_on_console(Server& server, std::string_view command) {
    run_command(server, command, [&server](const CommandResult& result) {
        for (const std::string& line : result.lines) {
            print_line(redacted(result.ok ? line : "error: " + line, server.settings()));
        }
    });
}

} // namespace

int serve(const ConfigSources& sources) {
    stop_waiting_for_output();
    const ServerConfig config = configure(sources);
    const SaveFolder saves = SaveFolder::for_server(config.state_folder);
    SharedPack level = first_level(config, saves);
    BanList bans = BanFile(config.state_folder).load();
    const KeyPair identity = load_identity(config.state_folder);

    std::optional<ServerFiles> files;
    ServerRunner runner(config.listen, config.settings, std::move(level), identity,
                        {.save_bans = [&](CommandDone done) { files->save_bans(std::move(done)); },
                         .reload = [&](CommandDone done) { files->reload(std::move(done)); }},
                        saves);
    files.emplace(runner, sources, config);
    Server* server = &runner.server();
    server->set_bans(std::move(bans));

    runner.loop().on_signal([server](Signal signal) {
        run_on_console(*server, signal == Signal::hang_up ? "reload" : "stop");
    });
    runner.loop().on_input_line([server](const std::string& line) {
        if (!printable_line(line, max_command_bytes).empty()) {
            run_on_console(*server, line);
        }
    });
    std::optional<Metrics> metrics;
    if (config.metrics) {
        metrics.emplace(*config.metrics, runner);
    }

    const ServerInfo info = server->info();
    spdlog::info("playing {} ({}); {}; this server's key starts {}", info.map, info.mode,
                 who_can_join(config.settings), to_hex(Bytes(identity.public_key).first(8)));
    wait_for_output(std::chrono::seconds{2}); // A script that sees the next line may read the log.
    print_line("listening on " + runner.local_address().text());
    const Outreach outreach(config, identity.public_key, runner);
    runner.run([&metrics](Duration tick) {
        if (metrics) {
            metrics->observe_tick(tick);
        }
    });
    files->finish_saving();
    return 0;
}

int check_config(const ConfigSources& sources) {
    const ServerConfig config = configure(sources);
    first_level(config, std::nullopt);
    for (const auto* list : {&config.settings.rotation, &config.settings.extra_votable}) {
        for (const std::string& map : *list) {
            load_level(map);
        }
    }
    BanFile(config.state_folder).load();
    print_line("the settings are fine");
    print_line(who_can_join(config.settings));
    return 0;
}

} // namespace raywire
