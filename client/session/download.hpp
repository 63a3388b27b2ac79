// Gathers the files of a level, from what the client already has and from the server.
#pragma once

#include "common/net/level_pack.hpp"

namespace raywire {

/// Levels and files that need no download. Sessions may share one.
struct LevelCache {
    SharedPack latest;
    /// Files are known only by their digests: no name from a server is used. What `load` gives is
    /// checked, so it may be damaged or empty.
    std::function<std::vector<std::uint8_t>(const FileEntry&)> load;
    std::function<void(const FileEntry&, Bytes)> store;
};

/// Its functions throw std::runtime_error where the server's files are not what it announced.
class Download {
public:
    /// `cache` must outlive the download.
    Download(message::Level announcement, LevelCache& cache);

    const message::Level& announcement() const { return announcement_; }
    /// The files to ask the server for.
    const std::vector<std::uint16_t>& missing() const { return missing_; }
    std::uint64_t bytes_wanted() const { return bytes_wanted_; }
    std::uint64_t bytes_received() const { return bytes_received_; }

    void add(const message::FilePart& part);
    bool is_complete() const { return files_done_ == missing_.size(); }
    /// Once it is complete. Slow for a large map.
    SharedPack unpack();

private:
    bool is_cached() const;

    message::Level announcement_;
    LevelCache* cache_;
    SharedPack level_;
    std::vector<std::vector<std::uint8_t>> files_;
    std::vector<std::uint16_t> missing_;
    std::size_t files_done_ = 0;
    std::uint64_t bytes_wanted_ = 0;
    std::uint64_t bytes_received_ = 0;
};

} // namespace raywire
