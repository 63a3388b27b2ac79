#include "server/program/server_files.hpp"

#include <spdlog/spdlog.h>

namespace raywire {

ServerFiles::ServerFiles(ServerRunner& runner, ConfigSources sources, ServerConfig started_with)
    : runner_(&runner), sources_(std::move(sources)), started_with_(std::move(started_with)),
      ban_file_(started_with_.state_folder),
      saving_(runner.loop(), [this] { return prepare_to_save(); }),
      reloading_(runner.loop(), [this] { return prepare_to_reload(); }) {}

void ServerFiles::save_bans(CommandDone done) {
    ++ban_changes_;
    saving_.request(std::move(done));
}

void ServerFiles::finish_saving() {
    const Time deadline = clock_now() + std::chrono::seconds{5};
    while (saving_.is_running() && clock_now() < deadline) {
        runner_->loop().wait(deadline);
    }
    if (saving_.is_running()) {
        spdlog::warn("the disk is not answering, so the last changes to the bans may be lost");
    }
}

DiskJob::Work ServerFiles::prepare_to_save() {
    return [this, file = ban_file_, bans = runner_->server().bans(), changes = ban_changes_] {
        if (const auto problem = file.save(bans)) {
            throw std::runtime_error(*problem);
        }
        return [this, changes] {
            saved_ban_changes_ = changes;
            return CommandResult();
        };
    };
}

DiskJob::Work ServerFiles::prepare_to_reload() {
    return [this, sources = sources_, file = ban_file_, changes_in_file = saved_ban_changes_] {
        ConfigReading reading = read_config(sources);
        return [this, reading = std::move(reading), bans = file.load(), changes_in_file] {
            CommandResult result = apply(reading);
            if (changes_in_file == ban_changes_) {
                runner_->server().set_bans(bans);
            }
            return result;
        };
    };
}

CommandResult ServerFiles::apply(const ConfigReading& reading) {
    Server& server = runner_->server();
    const ServerConfig& config = reading.config;
    CommandResult result{true, reading.warnings};
    std::ranges::move(secret_changes(server.settings(), reading), std::back_inserter(result.lines));
    if (config.listen.port != started_with_.listen.port ||
        config.listen.address != started_with_.listen.address ||
        config.metrics != started_with_.metrics ||
        config.state_folder != started_with_.state_folder) {
        result.lines.emplace_back("port, bind, metrics and state_dir change only at a restart");
    }
    if (config.public_address != started_with_.public_address ||
        config.opens_port != started_with_.opens_port ||
        config.port_lease != started_with_.port_lease ||
        config.sidecar_port != started_with_.sidecar_port) {
        result.lines.emplace_back(
            "public_address, open_port, port_lease and agones change only at a restart");
    }
    server.apply(config.settings);
    result.lines.emplace_back("reloaded; the mode and the limits apply from the next match");
    return result;
}

} // namespace raywire
