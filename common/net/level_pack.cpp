#include "common/net/level_pack.hpp"

#include "common/net/features.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"

#include <fmt/core.h>
#include <zstd.h>

#include <stdexcept>

namespace raywire {
namespace {

/// Higher levels take seconds on the largest maps, to save a few percent.
constexpr int compression_level = 12;

std::vector<std::uint8_t> compress(std::string_view text) {
    std::vector<std::uint8_t> packed(ZSTD_compressBound(text.size()));
    const std::size_t size =
        ZSTD_compress(packed.data(), packed.size(), text.data(), text.size(), compression_level);
    if (ZSTD_isError(size) != 0) {
        throw std::runtime_error(
            fmt::format("cannot compress the map: {}", ZSTD_getErrorName(size)));
    }
    packed.resize(size);
    packed.shrink_to_fit();
    return packed;
}

std::string decompress(Bytes packed) {
    // The codes for an error and for an unknown size are past the limit too.
    const auto size = ZSTD_getFrameContentSize(packed.data(), packed.size());
    if (size > map_limits::file_bytes) {
        throw std::runtime_error("it is damaged or too large");
    }
    std::string text(size, '\0');
    if (ZSTD_decompress(text.data(), text.size(), packed.data(), packed.size()) != size) {
        throw std::runtime_error("it is damaged");
    }
    return text;
}

FileEntry entry_for(const std::string& name, Bytes contents) {
    return {name, static_cast<std::uint32_t>(contents.size()), digest_of(contents)};
}

MapBundle unpack(std::string name, const std::vector<FileEntry>& entries,
                 std::vector<std::vector<std::uint8_t>>& files) {
    MapBundle bundle{.name = std::move(name)};
    // Warnings are about keys of later versions, which this one does without.
    bundle.map = read_map(decompress(files.at(0)), bundle.name, UnknownNames::replace).map;
    for (std::size_t i = 1; i < entries.size(); ++i) {
        if (!bundle.files.emplace(entries[i].name, std::move(files.at(i))).second) {
            throw std::runtime_error("it lists a file twice");
        }
    }
    return bundle;
}

} // namespace

LevelPack::LevelPack(MapBundle bundle, MapDialect oldest)
    : level_(std::make_shared<Level>(std::move(bundle))) {
    const Map& map = level_->bundle.map;
    current_.compressed_text = compress(write_map(map));
    current_.entries.push_back(entry_for("", current_.compressed_text));
    for (const auto& [name, contents] : level_->bundle.files) {
        current_.entries.push_back(entry_for(name, contents));
    }

    if (oldest == MapDialect::first) {
        if (const Map restricted = restricted_to(map, first_vocabulary); restricted != map) {
            first_ = {compress(write_map(restricted)), current_.entries};
            first_->entries.front() = entry_for("", first_->compressed_text);
        }
    }
}

LevelPack::LevelPack(std::string name, std::vector<FileEntry> entries,
                     std::vector<std::vector<std::uint8_t>> files)
    : level_(std::make_shared<Level>(unpack(std::move(name), entries, files))),
      current_{std::move(files.at(0)), std::move(entries)} {}

Bytes LevelPack::file(std::size_t index, MapDialect dialect) const {
    return index == 0 ? variant(dialect).compressed_text
                      : level_->bundle.files.at(current_.entries.at(index).name);
}

bool within_limits(const std::vector<FileEntry>& entries) {
    std::uint64_t total = 0;
    for (const FileEntry& entry : entries) {
        total += entry.size;
    }
    return !entries.empty() && entries.size() <= map_limits::files + 1 &&
           total <= map_limits::file_bytes + map_limits::bytes_in_all;
}

} // namespace raywire
