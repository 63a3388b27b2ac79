#include "asset_loader/art_files.hpp"

#include "asset_loader/art_budget.hpp"
#include "asset_loader/map_folder.hpp"
#include "common/world/map_files.hpp"
#include "common/world/map_limits.hpp"
#include "platform/files.hpp"

#include <fmt/core.h>

namespace raywire {
namespace fs = std::filesystem;

void load_art_files(const MapReading& reading, LoadedMap& loaded) {
    const fs::path folder = real_path(fs::absolute(loaded.paths.front()).parent_path());
    std::size_t bytes_in_all = 0;
    ArtBudget budget;
    for (const auto& [name, place] : reading.file_places) {
        try {
            const auto [file, is_new] = loaded.bundle.files.try_emplace(name);
            std::vector<std::uint8_t>& bytes = file->second;
            if (is_new) {
                bytes = read_file(file_inside(folder, name), map_limits::bytes_each);
                loaded.paths.push_back(folder / name);
            }
            bytes_in_all += bytes.size();
            if (bytes_in_all > map_limits::bytes_in_all) {
                throw std::runtime_error(
                    fmt::format("with it, the map's files pass the limit of {} MiB in all",
                                map_limits::bytes_in_all >> 20));
            }
            if (is_model_file(name)) {
                budget.spend(decode_model(bytes));
            } else {
                budget.spend(decode_image(bytes));
            }
        } catch (const std::runtime_error& error) {
            throw std::runtime_error(fmt::format("{}: {}: {}", place, name, error.what()));
        }
    }
}

} // namespace raywire
