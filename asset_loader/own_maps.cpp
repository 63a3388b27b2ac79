#include "asset_loader/own_maps.hpp"

#include "common/text/file_names.hpp"
#include "common/text/normal_forms.hpp"
#include "common/text/printable.hpp"
#include "common/world/campaign.hpp"
#include "platform/files.hpp"

#include <algorithm>
#include <set>

namespace raywire {
namespace fs = std::filesystem;
namespace {

constexpr int deepest_folder = 2;
constexpr std::size_t most_entries_seen = 10'000;

bool is_yaml_file(const std::string& name) {
    return has_extension(name, ".yaml") || has_extension(name, ".yml");
}

std::vector<fs::path> map_files_in(const fs::path& folder) {
    std::vector<fs::path> files;
    std::error_code error;
    fs::recursive_directory_iterator entry(folder,
                                           fs::directory_options::follow_directory_symlink |
                                               fs::directory_options::skip_permission_denied,
                                           error);
    for (std::size_t seen = 0; !error && entry != fs::end(entry) && seen < most_entries_seen;
         ++seen, entry.increment(error)) {
        const std::string name = entry->path().filename().string();
        const bool is_hidden = name.starts_with('.');
        if (is_hidden || entry.depth() == deepest_folder) {
            entry.disable_recursion_pending();
        }
        std::error_code unknown;
        if (!is_hidden && entry->is_regular_file(unknown) &&
            (is_yaml_file(name) || has_extension(name, ".tmx") || has_extension(name, ".tmj"))) {
            files.push_back(entry->path());
        }
    }
    return files;
}

/// Empty for any file but a sound campaign. Choosing one that is not will say what is wrong.
std::vector<std::string> levels_listed_in(const fs::path& file) {
    try {
        const std::vector<std::uint8_t> bytes = read_file(file, max_campaign_bytes);
        const auto reading = read_campaign(std::string(bytes.begin(), bytes.end()), file.string());
        return reading ? reading->campaign.levels : std::vector<std::string>();
    } catch (const std::runtime_error&) {
        return {};
    }
}

/// "castle/castle.tmx" and "castle/campaign.yaml" are both "castle".
std::string listed_name(const fs::path& relative) {
    const fs::path folder = relative.parent_path();
    const bool is_folders_own =
        !folder.empty() && (relative.stem() == "campaign" || relative.stem() == folder.filename());
    return printable((is_folders_own ? folder : folder / relative.stem()).generic_string());
}

} // namespace

std::vector<OwnMap> maps_in(const fs::path& folder) {
    const std::vector<fs::path> files = map_files_in(folder);
    const auto key = [](const fs::path& path) {
        return caseless(path.lexically_normal().generic_string());
    };
    std::set<std::string> levels;
    for (const fs::path& file : files) {
        if (is_yaml_file(file.string())) {
            for (const std::string& level : levels_listed_in(file)) {
                levels.insert(
                    {key(file.parent_path() / level), key(file.parent_path() / (level + ".yaml"))});
            }
        }
    }

    std::multiset<std::string> names;
    std::vector<OwnMap> maps;
    for (const fs::path& file : files) {
        const std::string name = listed_name(file.lexically_relative(folder));
        if (!levels.contains(key(file))) {
            maps.push_back({*names.insert(name), file});
        }
    }
    for (OwnMap& map : maps) {
        if (map.name.empty() || names.count(map.name) > 1) {
            map.name = printable(map.path.lexically_relative(folder).generic_string());
        }
    }
    std::ranges::sort(maps, {}, [](const OwnMap& map) { return caseless(map.name); });
    return maps;
}

std::optional<fs::path> map_named(const std::string& name, const std::vector<OwnMap>& maps) {
    auto found = std::ranges::find(maps, name, &OwnMap::name);
    if (found == maps.end()) {
        found = std::ranges::find(maps, caseless(name),
                                  [](const OwnMap& map) { return caseless(map.name); });
    }
    return found != maps.end() ? std::optional(found->path) : std::nullopt;
}

} // namespace raywire
