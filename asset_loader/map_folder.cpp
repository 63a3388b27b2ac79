#include "asset_loader/map_folder.hpp"

#include "platform/files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

namespace raywire {
namespace fs = std::filesystem;

fs::path file_inside(const fs::path& folder, const std::string& name) {
    const auto ordinary = [](bool is_ordinary) {
        if (!is_ordinary) {
            throw std::runtime_error("it is not an ordinary file");
        }
    };
    ordinary(!is_device(folder / name));
    fs::path path;
    try {
        path = real_path(folder / name);
    } catch (const std::system_error& error) {
        throw std::runtime_error(
            fmt::format("cannot find it in the map's folder ({})", error.code().message()));
    }
    if (std::ranges::mismatch(folder, path).in1 != folder.end()) {
        throw std::runtime_error(
            "it is a link that leaves the map's folder; copy the file there instead");
    }
    std::error_code unknown;
    ordinary(fs::is_regular_file(path, unknown));
    return path;
}

} // namespace raywire
