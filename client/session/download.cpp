#include "client/session/download.hpp"

#include "common/net/server_info.hpp"

#include <stdexcept>

namespace raywire {
namespace {

bool matches(Bytes contents, const FileEntry& entry) {
    return contents.size() == entry.size && digest_of(contents) == entry.digest;
}

template <typename Job>
auto start(LevelCache& cache, Job job) {
    const auto task =
        std::make_shared<std::packaged_task<std::invoke_result_t<Job>()>>(std::move(job));
    auto result = task->get_future();
    cache.in_background([task] { (*task)(); });
    return result;
}

template <typename Result>
bool has_finished(const std::future<Result>& job) {
    return job.valid() && job.wait_for(Duration{0}) == std::future_status::ready;
}

} // namespace

Download::Download(message::Level announcement, LevelCache& cache)
    : announcement_(std::move(announcement)), cache_(&cache) {
    if (is_cached()) {
        return;
    }
    search_ = start(cache, [entries = announcement_.files, load = cache.load] {
        Files files(entries.size());
        for (std::size_t i = 0; load && i < files.size(); ++i) {
            if (auto file = load(entries[i]); matches(file, entries[i])) {
                files[i] = std::move(file);
            }
        }
        return files;
    });
}

std::vector<std::uint16_t> Download::take_request() {
    if (!has_finished(search_)) {
        return {};
    }
    files_ = search_.get();
    for (std::size_t i = 0; i < files_.size(); ++i) {
        if (const FileEntry& entry = announcement_.files[i]; files_[i].size() != entry.size) {
            missing_.push_back(static_cast<std::uint16_t>(i));
            bytes_wanted_ += entry.size;
        }
    }
    return missing_;
}

void Download::add(const message::FilePart& part) {
    if (part.level != announcement_.serial) {
        return;
    }
    if (files_done_ == missing_.size() || part.file != missing_[files_done_]) {
        throw std::runtime_error("a file came that was not asked for");
    }
    const FileEntry& entry = announcement_.files[part.file];
    std::vector<std::uint8_t>& file = files_[part.file];
    file.insert(file.end(), part.bytes.begin(), part.bytes.end());
    bytes_received_ += part.bytes.size();
    if (file.size() < entry.size) {
        return;
    }
    if (!matches(file, entry)) {
        throw std::runtime_error("a file is damaged");
    }
    if (cache_->store) {
        cache_->in_background([store = cache_->store, entry, file] { store(entry, file); });
    }
    ++files_done_;
}

SharedPack Download::level() {
    if (search_.valid() || files_done_ < missing_.size()) {
        return nullptr;
    }
    // Another session that shares the cache may have finished first.
    if (is_cached()) {
        return cache_->latest;
    }
    if (!unpacking_.valid()) {
        unpacking_ = start(
            *cache_, [level = announcement_, files = std::move(files_)]() mutable -> SharedPack {
                return std::make_shared<LevelPack>(level.name, level.files, std::move(files));
            });
    }
    return has_finished(unpacking_) ? cache_->latest = unpacking_.get() : nullptr;
}

bool Download::is_cached() const {
    const SharedPack& latest = cache_->latest;
    return latest != nullptr && latest->entries() == announcement_.files &&
           printable_line(latest->level().bundle.name, max_title_bytes) == announcement_.name;
}

} // namespace raywire
