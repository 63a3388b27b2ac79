// A level as the files that travel: the map's text, compressed, and then its images and models.
#pragma once

#include "common/net/messages.hpp"
#include "common/sim/terrain.hpp"

#include <memory>

namespace raywire {

class LevelPack {
public:
    /// Slow for a large map.
    explicit LevelPack(MapBundle bundle);
    /// From files that match `entries`. Throws std::runtime_error where they are no valid map.
    LevelPack(std::string name, std::vector<FileEntry> entries,
              std::vector<std::vector<std::uint8_t>> files);

    const Level& level() const { return *level_; }
    const SharedLevel& shared_level() const { return level_; }
    const std::vector<FileEntry>& entries() const { return entries_; }
    Bytes file(std::size_t index) const;

private:
    SharedLevel level_;
    std::vector<std::uint8_t> compressed_text_;
    std::vector<FileEntry> entries_;
};

using SharedPack = std::shared_ptr<const LevelPack>;

/// Whether a client should be willing to download these.
bool within_limits(const std::vector<FileEntry>& entries);

} // namespace raywire
