#include "common/wolf3d/game_maps.hpp"

#include "common/text/printable.hpp"
#include "common/wolf3d/compression.hpp"
#include "common/world/map_limits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <stdexcept>

namespace raywire::wolf3d {
namespace {

/// After these, MAPHEAD may go on with data for the level editor.
constexpr std::size_t most_levels = 100;

struct LevelIndex {
    Word rlew_tag = 0;
    std::vector<std::uint32_t> offsets;
};

struct LevelHeader {
    /// The game does not use the third plane.
    std::array<std::uint32_t, 3> plane_offsets{};
    std::array<Word, 3> plane_lengths{};
    Word width = 0;
    Word height = 0;
    std::string name;
};

LevelIndex read_index(const DataFile& maphead) {
    ByteReader input(maphead.bytes);
    LevelIndex index{.rlew_tag = input.word()};
    while (!input.at_end() && index.offsets.size() < most_levels) {
        index.offsets.push_back(input.double_word());
    }
    if (input.overran()) {
        throw std::runtime_error(fmt::format("{} is cut short; copy it again", maphead.name));
    }
    return index;
}

std::optional<LevelHeader> read_header(Bytes gamemaps, std::uint32_t offset) {
    ByteReader input(gamemaps, offset);
    LevelHeader header;
    std::ranges::generate(header.plane_offsets, [&input] { return input.double_word(); });
    std::ranges::generate(header.plane_lengths, [&input] { return input.word(); });
    header.width = input.word();
    header.height = input.word();
    std::string name(16, '\0');
    std::ranges::generate(name, [&input] { return static_cast<char>(input.byte()); });
    header.name = printable_line(name.substr(0, name.find('\0')), map_limits::title_bytes);
    return input.overran() ? std::nullopt : std::optional(header);
}

/// GAMEMAPS should have both compressions and MAPTEMP only RLEW, but fans rename the files. The
/// wrong guess does not expand to the right number of cells.
std::optional<std::vector<Word>> expand_plane(Bytes packed, Word tag, std::size_t cells) {
    const auto unpacked = expand_carmack(packed).value_or(std::vector<std::uint8_t>{});
    for (const Bytes runs : {Bytes(unpacked), packed}) {
        if (auto plane = expand_rlew(runs, tag); plane && plane->size() == cells) {
            return plane;
        }
    }
    return std::nullopt;
}

SourceLevel read_level(const DataFile& maphead, const DataFile& gamemaps, const LevelIndex& index,
                       int number) {
    const auto failure = [&](std::string_view cause) {
        return std::runtime_error(
            fmt::format("{} is {} at level {}, or does not belong with {}; copy both again",
                        gamemaps.name, cause, number, maphead.name));
    };
    const auto header = read_header(gamemaps.bytes, index.offsets[number - 1]);
    if (!header) {
        throw failure("cut short");
    }
    const Cell size(header->height, header->width);
    if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > map_limits::side) {
        throw failure("damaged");
    }
    const auto plane = [&](std::size_t which) {
        const std::uint32_t offset = header->plane_offsets.at(which);
        const Word length = header->plane_lengths.at(which);
        if (!gamemaps.holds(offset, length)) {
            throw failure("cut short");
        }
        auto codes =
            expand_plane(gamemaps.bytes.subspan(offset, length), index.rlew_tag, size.x * size.y);
        return codes ? std::move(*codes) : throw failure("damaged");
    };
    const std::vector<Word> structures = plane(0);
    const std::vector<Word> things = plane(1);

    SourceLevel level{number, header->name, size, std::vector<Codes>(things.size())};
    for (std::size_t i = 0; i < things.size(); ++i) {
        level.cells[i] = {structures[i], things[i]};
    }
    return level;
}

} // namespace

std::vector<SourceLevel> read_levels(const DataFile& maphead, const DataFile& gamemaps) {
    const LevelIndex index = read_index(maphead);
    std::vector<SourceLevel> levels;
    for (int number = 1; number <= std::ssize(index.offsets); ++number) {
        // Editors mark a gap in either way.
        if (const auto offset = index.offsets[number - 1]; offset != 0 && offset != 0xFFFFFFFF) {
            levels.push_back(read_level(maphead, gamemaps, index, number));
        }
    }
    if (levels.empty()) {
        throw std::runtime_error(
            fmt::format("{} lists no level, so it is damaged; copy it again", maphead.name));
    }
    return levels;
}

} // namespace raywire::wolf3d
