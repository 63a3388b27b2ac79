#include "common/net/level_pack.hpp"

#include "common/net/compression.hpp"
#include "common/net/first_dialect.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

namespace raywire {
namespace {

/// Higher levels take seconds on the largest maps, to save a few percent.
constexpr int compression_level = 12;

std::vector<std::uint8_t> packed_text(const Map& map) {
    return compress(bytes_of(write_map_for_clients(map)), compression_level);
}

FileEntry entry_for(const std::string& name, Bytes contents) {
    return {name, static_cast<std::uint32_t>(contents.size()), digest_of(contents)};
}

MapBundle unpack(std::string name, const std::vector<FileEntry>& entries,
                 std::vector<std::vector<std::uint8_t>>& files) {
    MapBundle bundle{.name = std::move(name)};
    const std::vector<std::uint8_t> text = decompress(files.at(0), map_limits::file_bytes);
    // Warnings are about keys of later versions, which this one does without.
    bundle.map = read_map({reinterpret_cast<const char*>(text.data()), text.size()}, bundle.name,
                          UnknownNames::replace)
                     .map;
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
    current_.compressed_text = packed_text(map);
    current_.entries.push_back(entry_for("", current_.compressed_text));
    for (const auto& [name, contents] : level_->bundle.files) {
        current_.entries.push_back(entry_for(name, contents));
    }

    if (oldest == MapDialect::first && !map.endless) {
        if (FirstDialect older = in_first_dialect(level_->bundle); older.map != map) {
            Variant& first =
                first_.emplace(Variant{packed_text(older.map), {}, std::move(older.stand_ins)});
            first.entries.push_back(entry_for("", first.compressed_text));
            for (const std::string& name : older.kept) {
                first.entries.push_back(
                    *std::ranges::find(current_.entries, name, &FileEntry::name));
            }
            for (const auto& [name, contents] : first.stand_ins) {
                first.entries.push_back(entry_for(name, contents));
            }
        }
    }
}

LevelPack::LevelPack(std::string name, std::vector<FileEntry> entries,
                     std::vector<std::vector<std::uint8_t>> files)
    : level_(std::make_shared<Level>(unpack(std::move(name), entries, files))),
      current_{std::move(files.at(0)), std::move(entries)} {}

Bytes LevelPack::file(std::size_t index, MapDialect dialect) const {
    const Variant& files = variant(dialect);
    if (index == 0) {
        return files.compressed_text;
    }
    const std::string& name = files.entries.at(index).name;
    return (files.stand_ins.contains(name) ? files.stand_ins : level_->bundle.files).at(name);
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
