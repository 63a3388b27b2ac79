#include "server/host/upload.hpp"

namespace raywire {
namespace {

constexpr std::size_t part_bytes = 16 << 10;

} // namespace

bool Upload::start(const LevelPack& level, std::vector<std::uint16_t> files) {
    if (started_ || (!files.empty() && files.back() >= level.entries().size())) {
        return false;
    }
    started_ = true;
    files_ = std::move(files);
    return true;
}

std::optional<message::FilePart> Upload::next(const LevelPack& level, MapDialect dialect,
                                              LevelSerial serial) {
    if (files_sent_ == files_.size()) {
        return std::nullopt;
    }
    const std::uint16_t file = files_[files_sent_];
    const Bytes rest = level.file(file, dialect).subspan(offset_);
    const Bytes part = rest.first(std::min(rest.size(), part_bytes));
    offset_ += part.size();
    if (part.size() == rest.size()) {
        ++files_sent_;
        offset_ = 0;
    }
    return message::FilePart{serial, file, part};
}

} // namespace raywire
