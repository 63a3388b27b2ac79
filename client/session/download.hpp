// Gathers the files of a level, from what the client already has and from the server.
#pragma once

#include "common/net/level_pack.hpp"

#include <future>

namespace raywire {

/// Levels and files that need no download. Sessions may share one.
struct LevelCache {
    SharedPack latest;
    /// Files are known only by their digests: no name from a server is used. What `load` gives is
    /// checked, so it may be damaged or empty.
    std::function<std::vector<std::uint8_t>(const FileEntry&)> load;
    std::function<void(const FileEntry&, Bytes)> store;
    /// Runs `load`, `store` and the unpacking of a map, in order, where they stall nothing.
    std::function<void(std::function<void()>)> in_background = [](const auto& job) { job(); };
};

/// Its functions throw std::runtime_error where the server's files are not what it announced.
class Download {
public:
    /// `cache` must outlive the download.
    Download(message::Level announcement, LevelCache& cache);

    const message::Level& announcement() const { return announcement_; }
    std::uint64_t bytes_wanted() const { return bytes_wanted_; }
    std::uint64_t bytes_received() const { return bytes_received_; }

    /// Gives the files to ask the server for, once, when the cache has been searched.
    std::vector<std::uint16_t> take_request();
    void add(const message::FilePart& part);
    /// Null until every file is here and the map has been unpacked.
    SharedPack level();

private:
    using Files = std::vector<std::vector<std::uint8_t>>;

    bool is_cached() const;

    message::Level announcement_;
    LevelCache* cache_;
    std::future<Files> search_;
    std::future<SharedPack> unpacking_;
    Files files_;
    std::vector<std::uint16_t> missing_;
    std::size_t files_done_ = 0;
    std::uint64_t bytes_wanted_ = 0;
    std::uint64_t bytes_received_ = 0;
};

} // namespace raywire
