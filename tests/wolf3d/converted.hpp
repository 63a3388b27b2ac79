// Converts drawn levels by way of the game's files, and holds each result to the map reader.
#pragma once

#include "common/wolf3d/campaign_converter.hpp"
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/wolf3d_files.hpp"

namespace raywire::test {

using Counts = std::map<std::string, int>;

struct Converted : wolf3d::Conversion {
    explicit Converted(const std::map<int, DrawnLevel>& drawn,
                       wolf3d::Edition edition = wolf3d::Edition::wolfenstein,
                       const FileBytes& vswap = {}) {
        const MapFiles files = map_files(drawn, Packing::rlew_alone);
        wolf3d::GameData data{edition, {"MAPHEAD", files.maphead}, {"MAPTEMP", files.gamemaps}};
        if (!vswap.empty()) {
            data.vswap = {"VSWAP", vswap};
        }
        Conversion::operator=(convert(data));
        for (const auto& [number, level] : levels) {
            REQUIRE(read_map(write_map(level), "converted").map == level);
        }
    }

    const Map& map() const { return levels.begin()->second; }
    std::string name_of(TextureId texture) const {
        return map().textures.at(static_cast<std::size_t>(texture)).image.name;
    }
    std::string wall_at(Cell cell) const {
        return name_of(std::get<TextureId>(map().grid.tile(cell).storeys.at(0)));
    }
};

inline Converted converted(const DrawnLevel& level,
                           wolf3d::Edition edition = wolf3d::Edition::wolfenstein,
                           const FileBytes& vswap = {}) {
    return Converted({{1, level}}, edition, vswap);
}

} // namespace raywire::test
