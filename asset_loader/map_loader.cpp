#include "asset_loader/map_loader.hpp"

#include "asset_loader/art_files.hpp"
#include "asset_loader/map_folder.hpp"
#include "asset_loader/own_maps.hpp"
#include "asset_loader/tiled_loader.hpp"
#include "common/endless/endless.hpp"
#include "common/text/number.hpp"
#include "common/text/printable.hpp"
#include "common/tiled/tiled_reader.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"
#include "platform/files.hpp"
#include "platform/folders.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace raywire {
namespace fs = std::filesystem;
namespace {

constexpr std::string_view extension = ".yaml";

/// Pipes count, so that a map can come from another command.
bool is_file(const fs::path& path) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    // Where access is denied, reading it will say so.
    return (fs::exists(status) && !fs::is_directory(status)) ||
           error == std::errc::permission_denied;
}

std::string read_text(const fs::path& path) {
    // Tiled takes more bytes to say the same.
    const std::vector<std::uint8_t> bytes =
        read_file(path, tiled::is_tiled_file(path.string(), "") ? tiled::limits::file_bytes
                                                                : map_limits::file_bytes);
    return {bytes.begin(), bytes.end()};
}

LoadedMap load_one(const fs::path& path, std::string_view text) {
    LoadedMap loaded{.paths = {path}};
    MapReading reading = tiled::is_tiled_file(path.string(), text) ? load_tiled_map(text, loaded)
                                                                   : read_map(text, path.string());
    try {
        // A map that a server could not send is refused now, and not when the first player joins.
        write_map(reading.map);
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(fmt::format("{}: {}", printable(path.string()), error.what()));
    }

    loaded.warnings = std::move(reading.warnings);
    load_art_files(reading, loaded);
    loaded.bundle.name = printable_line(path.stem().string(), map_limits::title_bytes);
    loaded.bundle.map =
        reading.map.endless ? with_palette(std::move(reading.map)) : std::move(reading.map);
    return loaded;
}

/// "campaign#3" is "campaign" and 3, unless a file has that very name.
std::pair<std::string, std::optional<int>> split_level_number(const std::string& name) {
    const std::size_t mark = name.rfind('#');
    if (mark == std::string::npos || is_file(name) || is_file(name + std::string(extension))) {
        return {name, std::nullopt};
    }
    const auto number = NumberRange<int>{0, 1'000'000}.parse(name.substr(mark + 1));
    return {number ? name.substr(0, mark) : name, number};
}

fs::path level_file(const Campaign& campaign, std::size_t index) {
    const fs::path folder = fs::path(campaign.path).parent_path();
    const std::string& name = campaign.levels.at(index);
    std::string spelled = name;
    std::ranges::replace(spelled, '\\', '/');
    std::string cause;
    for (const std::string& file : {spelled, spelled + std::string(extension)}) {
        try {
            return file_inside(folder, file);
        } catch (const MissingFile&) {
            continue;
        } catch (const std::runtime_error& error) {
            cause = fmt::format(": {}", error.what());
        }
    }
    throw std::runtime_error(
        fmt::format("{}: level {}, `{}`, is no map file in the campaign's folder or below it{}",
                    printable(campaign.path), index + 1, printable(name), cause));
}

Campaign placed_at(const fs::path& path, Campaign campaign) {
    const fs::path folder = real_path(fs::absolute(path).parent_path());
    std::error_code unknown;
    campaign.name = printable_line(path.stem().string(), map_limits::title_bytes);
    campaign.path = (folder / path.filename()).string();
    campaign.id = fs::equivalent(folder, data_folder() / "maps", unknown) ? path.stem().string()
                                                                          : campaign.path;
    // A level that is missing is refused now, and not after an hour of play.
    for (std::size_t index = 0; index < campaign.levels.size(); ++index) {
        level_file(campaign, index);
    }
    return campaign;
}

} // namespace

fs::path find_map(const std::string& path_or_name) {
    const fs::path given = path_or_name;
    std::vector<fs::path> places{given};
    if (!given.has_parent_path()) {
        places.push_back(data_folder() / "maps" / given);
    }
    for (const fs::path& place : places) {
        for (const fs::path& path : {place, fs::path(place).concat(extension)}) {
            if (!given.empty() && is_file(path)) {
                return path;
            }
        }
    }
    if (auto own = map_named(path_or_name, maps_in(own_maps_folder()))) {
        return *own;
    }
    std::error_code ignored;
    throw std::runtime_error(
        fmt::format("{}: {}; give the path of a map file, or one of the bundled maps: {}",
                    printable(path_or_name),
                    fs::is_directory(given, ignored) ? "this is a folder" : "no such file",
                    fmt::join(bundled_maps(), ", ")));
}

LoadedMap load_map(const std::string& path_or_name,
                   const std::function<void(Chapter&)>& choose_level) {
    const auto [name, number] = split_level_number(path_or_name);
    const fs::path path = find_map(name);
    const std::string text = read_text(path);
    auto reading = read_campaign(text, path.string());
    const int level_count = reading ? static_cast<int>(reading->campaign.levels.size()) : 0;
    if (number && (*number < 1 || *number > level_count)) {
        throw std::runtime_error(fmt::format(
            "{}: there is no level {}, since {}", printable(name), *number,
            reading ? fmt::format("its levels are 1 to {}", level_count) : "it is not a campaign"));
    }
    if (!reading) {
        return load_one(path, text);
    }
    Chapter chapter{.campaign = placed_at(path, std::move(reading->campaign)),
                    .index = static_cast<std::size_t>(number.value_or(1) - 1),
                    .was_named = number.has_value()};
    if (choose_level && !chapter.was_named) {
        choose_level(chapter);
    }
    LoadedMap loaded = load_chapter(std::move(chapter));
    loaded.warnings.insert(loaded.warnings.begin(), reading->warnings.begin(),
                           reading->warnings.end());
    return loaded;
}

LoadedMap load_chapter(Chapter chapter) {
    const fs::path path = level_file(chapter.campaign, chapter.index);
    LoadedMap loaded = load_one(path, read_text(path));
    if (!loaded.bundle.map.is_for_coop()) {
        throw std::runtime_error(fmt::format(
            "{}: a campaign's level needs `exits` or `enemies`, or it could never be finished",
            printable(path.string())));
    }
    loaded.bundle.chapter = std::move(chapter);
    return loaded;
}

std::string campaign_with_id(const std::string& id) {
    return fs::path(id).has_parent_path() ? id : (data_folder() / "maps" / id).string();
}

std::vector<std::string> bundled_maps() {
    std::vector<std::string> names;
    std::error_code ignored;
    for (const fs::path& path : fs::directory_iterator(data_folder() / "maps", ignored)) {
        if (path.extension() == extension) {
            names.push_back(path.stem().string());
        }
    }
    std::ranges::sort(names);
    return names;
}

} // namespace raywire
