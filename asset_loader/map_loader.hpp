// Finds a map on the disk, and reads it with the images and models beside it.
#pragma once

#include "common/world/bundle.hpp"
#include "common/world/place_names.hpp"

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace raywire {

struct LoadedMap {
    MapBundle bundle;
    std::vector<std::string> warnings;        ///< Each is "file:line: cause".
    std::vector<std::filesystem::path> paths; ///< Every file read, the map's own first.
    NamePlace name_place = as_coordinates;
};

/// The file meant by a path or by a bundled map's name, either with or without ".yaml", or else by
/// the name under which the menu lists one of the user's own.
/// Throws std::runtime_error where there is none.
std::filesystem::path find_map(const std::string& path_or_name);

/// Reads the map that `find_map` finds, which may be one of the Tiled editor. Each of its images
/// and models is inside its folder and decodes.
/// An endless one gets its palette. Of a campaign it is the first level, or of "campaign#3" the
/// third. Where no level is named, `choose_level` may move to another before any is read.
/// Throws std::runtime_error with the file, the line and the cause.
LoadedMap load_map(const std::string& path_or_name,
                   const std::function<void(Chapter&)>& choose_level = {});
LoadedMap load_chapter(Chapter chapter);

/// What `load_map` takes for a `Campaign::id`.
std::string campaign_with_id(const std::string& id);

/// The names of the maps that come with the game, sorted, without ".yaml".
std::vector<std::string> bundled_maps();

} // namespace raywire
