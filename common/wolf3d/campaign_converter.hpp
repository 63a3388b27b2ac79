// Turns a set of the game's files into a Raywire campaign. See docs/wolfenstein.md.
#pragma once

#include "common/media/image.hpp"
#include "common/wolf3d/data_file.hpp"
#include "common/wolf3d/edition.hpp"
#include "common/wolf3d/notes.hpp"
#include "common/world/map.hpp"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace raywire::wolf3d {

struct GameData {
    Edition edition = Edition::wolfenstein;
    DataFile maphead;
    DataFile gamemaps;             ///< Or MAPTEMP.
    std::optional<DataFile> vswap; ///< Without it, the art is Raywire's.
};

/// The secret exit of the level numbered `from` leads to `level`.
struct SecretRoute {
    int level = 0;
    int from = 0;
    bool operator==(const SecretRoute&) const = default;
};

struct Conversion {
    std::string title;
    std::map<int, Map> levels; ///< By their numbers in the data, from 1. Never empty.
    std::vector<SecretRoute> secret_routes;
    std::map<std::string, Image> art; ///< By the paths that the levels name.
    Notes notes;
};

/// Throws std::runtime_error, with a sentence that names the file, where one is damaged or has no
/// level that can be played.
Conversion convert(const GameData& data);

/// "01.yaml" for level 1.
std::string level_file_name(int number);
/// The text of the campaign file.
std::string campaign_text(const Conversion& conversion);

} // namespace raywire::wolf3d
