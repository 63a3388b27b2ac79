#include "asset_loader/tiled_loader.hpp"

#include "asset_loader/art_budget.hpp"
#include "asset_loader/map_art.hpp"
#include "asset_loader/map_folder.hpp"
#include "asset_loader/tiled_pictures.hpp"
#include "common/tiled/tiled_reader.hpp"
#include "common/world/map_limits.hpp"
#include "platform/files.hpp"

namespace raywire {
namespace fs = std::filesystem;
namespace {

/// A tileset or a template is never sent, so several maps may share one from a folder above.
fs::path file_near(fs::path folder, std::string_view name) {
    for (; name.starts_with("../"); name.remove_prefix(3)) {
        folder = folder.parent_path();
    }
    return file_inside(folder, std::string(name));
}

void cut_tiles(const tiled::TiledReading& read, const fs::path& folder, LoadedMap& loaded) {
    std::map<std::string, std::vector<std::string>> names_by_sheet;
    for (const auto& [name, picture] : read.cuts) {
        names_by_sheet[picture.file].push_back(name);
    }
    ArtBudget budget;
    for (const auto& each : names_by_sheet) {
        const std::string& file = each.first;
        Image sheet;
        for (const std::string& name : each.second) {
            tiled::at_place(read.reading.file_places.at(name) + ": " + tiled::shown(file), [&] {
                if (sheet.pixels.empty()) {
                    sheet =
                        decode_image(read_file(file_inside(folder, file), map_limits::bytes_each));
                    budget.spend(sheet);
                }
                const Image tile = cut_out(sheet, read.cuts.at(name));
                budget.spend(tile);
                loaded.bundle.files[name] = encode_png(no_larger_than(tile, max_texture_side));
            });
        }
        loaded.paths.push_back(folder / file);
    }
}

} // namespace

MapReading load_tiled_map(std::string_view text, LoadedMap& loaded) {
    const std::string name = loaded.paths.front().string();
    const fs::path folder = real_path(fs::absolute(loaded.paths.front()).parent_path());
    tiled::TiledReading read = tiled::read_tiled_map(text, name, [&](const std::string& file) {
        loaded.paths.push_back(file_near(folder, file));
        const std::vector<std::uint8_t> bytes =
            read_file(loaded.paths.back(), tiled::limits::file_bytes);
        return std::string(bytes.begin(), bytes.end());
    });
    cut_tiles(read, folder, loaded);
    loaded.name_place = [frame = read.frame](glm::vec2 place) { return frame.place_of(place); };
    return std::move(read.reading);
}

} // namespace raywire
