// Chooses between the game's pictures and Raywire's, and collects the files that the levels share.
#pragma once

#include "common/wolf3d/notes.hpp"
#include "common/wolf3d/vswap.hpp"
#include "common/world/map.hpp"

#include <map>
#include <string>
#include <string_view>

namespace raywire::wolf3d {

/// A page of VSWAP, and the built-in texture that stands in for it.
struct Picture {
    enum class Kind : std::uint8_t { wall, door, sprite, built_in };

    std::string_view stand_in; ///< Empty where Raywire has nothing like it.
    Kind kind = Kind::built_in;
    int index = 0;
};

class ArtLibrary {
public:
    /// Without a `vswap`, all art is Raywire's.
    explicit ArtLibrary(std::optional<Vswap> vswap) : vswap_(std::move(vswap)) {}

    bool is_original() const { return vswap_.has_value(); }
    /// The file that holds `picture`, or else its stand-in, whose name may be empty.
    Asset asset_for(const Picture& picture, Notes& notes);
    /// What has been asked for, by its path from the campaign's folder.
    const std::map<std::string, Image>& files() const { return files_; }

private:
    std::optional<Vswap> vswap_;
    std::map<std::string, Image> files_;
};

} // namespace raywire::wolf3d
