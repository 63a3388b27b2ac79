// What a tile of a tileset stands for: its type, its properties and its texture.
#pragma once

#include "common/tiled/document.hpp"

#include <map>
#include <string>

namespace raywire::tiled {

/// Pictures that must be cut from a sheet, turned or keyed, by the file names that the map gives
/// them. No such file is on the disk.
using Cuts = std::map<std::string, Picture, std::less<>>;

/// Whether a picture is seen from the side, or lies as a floor or a ceiling does.
enum class Stance : std::uint8_t { upright, flat };

class TileArt {
public:
    explicit TileArt(const Document& document) : document_(document) {}

    /// Empty for a tile that is only a picture.
    const TileEntry& entry(TileRef tile) const;
    /// With those of its tileset.
    Properties properties(TileRef tile) const;
    glm::dvec2 size(TileRef tile) const;

    /// The name of a file that shows `tile` as Tiled does. Throws std::runtime_error, "place:
    /// cause".
    std::string file_of(TileRef tile, Stance stance, const std::string& place);
    const Cuts& cuts() const { return cuts_; }

private:
    Picture picture_of(TileRef tile, const std::string& place) const;

    const Document& document_;
    Cuts cuts_;
};

} // namespace raywire::tiled
