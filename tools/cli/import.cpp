#include "tools/cli/import.hpp"

#include "common/media/image.hpp"
#include "common/text/letter_case.hpp"
#include "common/text/printable.hpp"
#include "common/wolf3d/campaign_converter.hpp"
#include "common/world/map_writer.hpp"
#include "platform/files.hpp"
#include "platform/program.hpp"
#include "tools/cli/check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>
#include <stdexcept>

namespace raywire::tool {
namespace {

namespace fs = std::filesystem;

/// The full game's largest has 1.5 MiB.
constexpr std::size_t max_data_file_bytes = 64 << 20;

/// A folder's files by their names in lower case, since DOS knew no difference.
class DosFolder {
public:
    explicit DosFolder(const fs::path& path) : name_(printable(path.string())) {
        std::error_code error;
        for (fs::directory_iterator entry(path, error), end; !error && entry != end;
             entry.increment(error)) {
            files_.emplace(ascii_lower(entry->path().filename().string()), entry->path());
        }
        if (error) {
            throw std::runtime_error(
                fmt::format("cannot read the folder {}: {}", name_, error.message()));
        }
    }

    const std::string& name() const { return name_; }

    std::optional<fs::path> find(std::string_view stem, const std::string& ending) const {
        const auto [first, last] = files_.equal_range(fmt::format("{}.{}", stem, ending));
        if (std::distance(first, last) > 1) {
            throw std::runtime_error(fmt::format(
                "{} and {} differ only in letter case; remove the one that is not meant",
                printable(first->second.string()), printable(std::next(first)->second.string())));
        }
        return first != last ? std::optional(first->second) : std::nullopt;
    }

    /// The endings that a MAPHEAD has.
    std::set<std::string> games() const {
        std::set<std::string> endings;
        for (const auto& [name, path] : files_) {
            if (constexpr std::string_view stem = "maphead."; name.starts_with(stem)) {
                endings.insert(name.substr(stem.size()));
            }
        }
        return endings;
    }

private:
    std::string name_;
    std::multimap<std::string, fs::path> files_;
};

std::string choose_game(const DosFolder& folder, const std::string& asked) {
    const std::set<std::string> games = folder.games();
    const std::string listed = printable(fmt::to_string(fmt::join(games, ", ")));
    if (games.empty()) {
        throw std::runtime_error(
            fmt::format("{} has no MAPHEAD; name the folder that holds a file such as MAPHEAD.WL6",
                        folder.name()));
    }
    if (asked.empty() && games.size() > 1) {
        throw UsageError(fmt::format("{} holds several games ({}); choose one with --game",
                                     folder.name(), listed));
    }
    std::string game =
        asked.empty() ? *games.begin() : ascii_lower(asked.substr(asked.starts_with('.') ? 1 : 0));
    if (!games.contains(game)) {
        throw std::runtime_error(fmt::format("{} has no MAPHEAD.{}; give --game one of: {}",
                                             folder.name(), printable(game), listed));
    }
    return game;
}

wolf3d::Conversion convert_folder(const ImportOptions& options) {
    const DosFolder folder(options.folder);
    const std::string game = choose_game(folder, options.game);
    auto gamemaps = folder.find("gamemaps", game);
    gamemaps = gamemaps ? gamemaps : folder.find("maptemp", game);
    if (!gamemaps) {
        throw std::runtime_error(fmt::format(
            "{0} has neither GAMEMAPS.{1} nor MAPTEMP.{1}; copy one of them beside its MAPHEAD",
            folder.name(), printable(game)));
    }

    std::map<fs::path, std::vector<std::uint8_t>> contents;
    const auto load = [&contents](const fs::path& path) {
        return wolf3d::DataFile{printable(path.string()),
                                contents[path] = read_file(path, max_data_file_bytes)};
    };
    wolf3d::GameData data{wolf3d::edition_of(game), load(folder.find("maphead", game).value()),
                          load(*gamemaps)};
    if (const auto vswap = options.built_in_art ? std::nullopt : folder.find("vswap", game)) {
        data.vswap = load(*vswap);
    }
    return wolf3d::convert(data);
}

struct OutputFile {
    fs::path path;
    std::vector<std::uint8_t> contents;
};

/// The campaign comes last, so that it never names a file that could not be written.
std::vector<OutputFile> files_of(const wolf3d::Conversion& conversion, const fs::path& folder) {
    std::vector<OutputFile> files;
    const auto add = [&](const std::string& name, const auto& contents) {
        files.push_back({folder / name, {contents.begin(), contents.end()}});
    };
    for (const auto& [name, image] : conversion.art) {
        add(name, encode_png(image));
    }
    for (const auto& [number, map] : conversion.levels) {
        add(wolf3d::level_file_name(number), write_map(map));
    }
    add("campaign.yaml", wolf3d::campaign_text(conversion));
    return files;
}

bool is_already_there(const OutputFile& file) {
    std::error_code absent;
    return fs::file_size(file.path, absent) == file.contents.size() &&
           read_file(file.path, file.contents.size()) == file.contents;
}

/// Nothing is written unless everything may be: a level that differs may have been edited since.
void write_all(std::vector<OutputFile> files, bool force) {
    std::erase_if(files, is_already_there);
    for (const OutputFile& file : files) {
        const std::string name = printable(file.path.string());
        std::error_code absent;
        if (fs::is_directory(file.path, absent)) {
            throw std::runtime_error(
                fmt::format("{} is a folder; move it, or choose another --output", name));
        }
        if (!force && fs::exists(file.path, absent)) {
            throw std::runtime_error(fmt::format(
                "{} exists and differs; choose another --output, or replace it with --force",
                name));
        }
    }
    for (const OutputFile& file : files) {
        write_file(file.path, file.contents);
    }
}

void print_counts(std::string_view heading, const std::map<std::string, int>& counts) {
    if (!counts.empty()) {
        fmt::print("\n{}:\n", heading);
    }
    for (const auto& [name, count] : counts) {
        fmt::print("{:>7}  {}\n", count, name);
    }
}

void print_conversion(const wolf3d::Conversion& conversion, const fs::path& folder) {
    for (const auto& [number, map] : conversion.levels) {
        fmt::print("{}: {}, {}\n", wolf3d::level_file_name(number), map.title, summary(map));
    }
    for (const std::string& remark : conversion.notes.remarks) {
        fmt::print("note: {}\n", remark);
    }
    print_counts("Approximated", conversion.notes.approximated);
    print_counts("Left out", conversion.notes.left_out);
    const std::size_t count = conversion.levels.size();
    fmt::print("\n{}: {} {}, with {}\n", printable((folder / "campaign.yaml").string()), count,
               count == 1 ? "level" : "levels",
               conversion.art.empty() ? "Raywire's art"
                                      : "the game's art, which a server sends to those who join");
}

} // namespace

int import_levels(const ImportOptions& options) {
    const wolf3d::Conversion conversion = convert_folder(options);
    write_all(files_of(conversion, options.output), options.force);
    print_conversion(conversion, options.output);
    return 0;
}

} // namespace raywire::tool
