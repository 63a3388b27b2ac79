// Saves the bans, and reloads them and the config, while the server runs.
#pragma once

#include "server/config/config.hpp"
#include "server/run/ban_file.hpp"
#include "server/run/disk_job.hpp"

namespace raywire {

class ServerFiles {
public:
    /// `started_with` is the config that `sources` gave at first.
    ServerFiles(ServerRunner& runner, ConfigSources sources, ServerConfig started_with);

    void save_bans(CommandDone done);
    /// Nothing changes unless both the config and the bans can be read.
    void reload(CommandDone done) { reloading_.request(std::move(done)); }
    /// After the server has stopped: gives the last bans a few seconds to reach the disk.
    void finish_saving();

private:
    DiskJob::Work prepare_to_save();
    DiskJob::Work prepare_to_reload();
    CommandResult apply(const ConfigReading& reading);

    ServerRunner* runner_;
    ConfigSources sources_;
    ServerConfig started_with_;
    BanFile ban_file_;
    /// While the first is ahead, the server has bans that the file lacks.
    std::uint64_t ban_changes_ = 0;
    std::uint64_t saved_ban_changes_ = 0;
    DiskJob saving_;
    DiskJob reloading_;
};

} // namespace raywire
