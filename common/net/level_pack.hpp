// A level as the files that travel: the map's text, compressed, and then its images and models.
#pragma once

#include "common/net/messages.hpp"
#include "common/sim/terrain.hpp"

#include <memory>

namespace raywire {

enum class MapDialect : std::uint8_t {
    current,
    first, ///< For version 1.0.0: see first_dialect.hpp.
};

class LevelPack {
public:
    /// For clients back to the `oldest` dialect. Slow for a large map.
    explicit LevelPack(MapBundle bundle, MapDialect oldest = MapDialect::first);
    /// From files that match `entries`. Throws std::runtime_error where they are no valid map.
    LevelPack(std::string name, std::vector<FileEntry> entries,
              std::vector<std::vector<std::uint8_t>> files);

    const Level& level() const { return *level_; }
    const SharedLevel& shared_level() const { return level_; }
    const std::vector<FileEntry>& entries(MapDialect dialect = MapDialect::current) const {
        return variant(dialect).entries;
    }
    Bytes file(std::size_t index, MapDialect dialect = MapDialect::current) const;

private:
    struct Variant {
        std::vector<std::uint8_t> compressed_text;
        std::vector<FileEntry> entries;
        MapFiles stand_ins; ///< The files that are not in the bundle.
    };

    const Variant& variant(MapDialect dialect) const {
        return dialect == MapDialect::first && first_ ? *first_ : current_;
    }

    SharedLevel level_;
    Variant current_;
    std::optional<Variant> first_; ///< Only where it differs.
};

using SharedPack = std::shared_ptr<const LevelPack>;

/// Whether a client should be willing to download these.
bool within_limits(const std::vector<FileEntry>& entries);

} // namespace raywire
