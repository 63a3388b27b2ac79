#include "client/net/download_cache.hpp"

#include "platform/files.hpp"

#include <spdlog/spdlog.h>

#include <map>

namespace raywire {
namespace fs = std::filesystem;
namespace {

void trim(const fs::path& folder, std::uintmax_t max_bytes) {
    std::multimap<fs::file_time_type, fs::directory_entry, std::greater<>> newest_first;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
        if (key_from_hex(entry.path().filename().string())) {
            newest_first.emplace(entry.last_write_time(), entry);
        }
    }
    std::uintmax_t total = 0;
    for (const auto& [used, entry] : newest_first) {
        if ((total += entry.file_size()) > max_bytes) {
            fs::remove(entry);
        }
    }
}

} // namespace

std::shared_ptr<LevelCache> cache_in(const fs::path& folder, std::uintmax_t max_bytes) {
    auto cache = std::make_shared<LevelCache>();
    cache->load = [folder](const FileEntry& entry) -> std::vector<std::uint8_t> {
        const fs::path path = folder / to_hex(entry.digest);
        try {
            auto contents = read_file(path, entry.size);
            std::error_code read_only;
            fs::last_write_time(path, fs::file_time_type::clock::now(), read_only);
            return contents;
        } catch (const std::runtime_error& /*not_cached*/) {
            return {};
        }
    };
    cache->store = [folder, max_bytes](const FileEntry& entry, Bytes contents) {
        try {
            write_file(folder / to_hex(entry.digest), contents);
            trim(folder, max_bytes);
        } catch (const std::runtime_error& error) {
            spdlog::warn("{}; the map will be downloaded again next time", printable(error.what()));
        }
    };
    return cache;
}

} // namespace raywire
