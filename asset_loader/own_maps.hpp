// Lists the maps and campaigns that the user keeps in their own folder.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace raywire {

struct OwnMap {
    std::string name; ///< Printable, and not empty.
    std::filesystem::path path;
    bool operator==(const OwnMap&) const = default;
};

/// Those in `folder` and up to two folders below it, by name. A campaign's levels are not listed.
std::vector<OwnMap> maps_in(const std::filesystem::path& folder);

/// In any letter case, since the menu capitalises names. The exact spelling comes first.
std::optional<std::filesystem::path> map_named(const std::string& name,
                                               const std::vector<OwnMap>& maps);

} // namespace raywire
