// Any MAPHEAD, GAMEMAPS and VSWAP are refused, or give maps that the map reader takes as they are.
//
// An input is a byte of switches, the lengths of the first two files in a word each, and the files.
#include "common/wolf3d/campaign_converter.hpp"
#include "common/wolf3d/vswap.hpp"
#include "common/world/campaign.hpp"
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"
#include "tests/fuzz/fuzzer.hpp"

#include <algorithm>

using namespace raywire;
using namespace raywire::wolf3d;

namespace {

/// A copy, so that ASan sees a read past its end.
std::vector<std::uint8_t> take(Bytes& rest, std::size_t length) {
    const Bytes taken = rest.first(std::min(length, rest.size()));
    rest = rest.subspan(taken.size());
    return {taken.begin(), taken.end()};
}

/// Also the pages that no level uses.
void decode_pages(const DataFile& file, Edition edition) {
    if (const auto vswap = fuzz::accepted([&] { return Vswap(file, edition); })) {
        for (int index = 0; index < 4; ++index) {
            fuzz::accepted([&] { return vswap->wall(index); });
            fuzz::accepted([&] { return vswap->sprite(index); });
        }
    }
}

void check_level(const Map& map, const Conversion& conversion) {
    const MapReading reading = read_map(write_map(map), "written");
    fuzz::require(reading.map == map && reading.warnings.empty(), "a level reads back unchanged");
    fuzz::require(map.is_for_coop() && !map.initial.mirrored(), "a level is for co-op, unmirrored");
    for (const Texture& texture : map.textures) {
        fuzz::require(texture.image.origin == Asset::Origin::built_in ||
                          conversion.art.contains(texture.image.name),
                      "each file that a level names is written");
    }
}

} // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    Bytes rest(data, size);
    const auto header = take(rest, 5);
    ByteReader input(header);
    const std::uint8_t switches = input.byte();
    const auto maphead = take(rest, input.word());
    const auto gamemaps = take(rest, input.word());
    const auto vswap = take(rest, rest.size());

    GameData game{(switches & 1) != 0 ? Edition::spear_of_destiny : Edition::wolfenstein,
                  {"MAPHEAD", maphead},
                  {"GAMEMAPS", gamemaps}};
    if ((switches & 2) != 0) {
        decode_pages(game.vswap.emplace(DataFile{"VSWAP", vswap}), game.edition);
    }
    if (const auto conversion = fuzz::accepted([&game] { return convert(game); })) {
        for (const auto& [number, map] : conversion->levels) {
            check_level(map, *conversion);
        }
        fuzz::require(read_campaign(campaign_text(*conversion), "written").has_value(),
                      "the campaign can be read");
    }
    return 0;
}
