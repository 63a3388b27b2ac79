#include "client/session/download.hpp"

#include "common/net/server_info.hpp"

#include <stdexcept>

namespace raywire {
namespace {

bool matches(Bytes contents, const FileEntry& entry) {
    return contents.size() == entry.size && digest_of(contents) == entry.digest;
}

} // namespace

Download::Download(message::Level announcement, LevelCache& cache)
    : announcement_(std::move(announcement)), cache_(&cache), files_(announcement_.files.size()) {
    if (is_cached()) {
        level_ = cache.latest;
        return;
    }
    for (std::size_t i = 0; i < files_.size(); ++i) {
        const FileEntry& entry = announcement_.files[i];
        if (cache.load) {
            files_[i] = cache.load(entry);
        }
        if (!matches(files_[i], entry)) {
            files_[i].clear();
            missing_.push_back(static_cast<std::uint16_t>(i));
            bytes_wanted_ += entry.size;
        }
    }
}

void Download::add(const message::FilePart& part) {
    if (part.level != announcement_.serial) {
        return;
    }
    if (is_complete() || part.file != missing_[files_done_]) {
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
        cache_->store(entry, file);
    }
    ++files_done_;
}

SharedPack Download::unpack() {
    if (level_ == nullptr) {
        // Another session that shares the cache may have finished first.
        if (!is_cached()) {
            cache_->latest = std::make_shared<LevelPack>(announcement_.name, announcement_.files,
                                                         std::move(files_));
        }
        level_ = cache_->latest;
    }
    return level_;
}

bool Download::is_cached() const {
    const SharedPack& latest = cache_->latest;
    return latest != nullptr && latest->entries() == announcement_.files &&
           printable_line(latest->level().bundle.name, max_title_bytes) == announcement_.name;
}

} // namespace raywire
