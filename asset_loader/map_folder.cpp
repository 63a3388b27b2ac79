#include "asset_loader/map_folder.hpp"

#include "common/text/normal_forms.hpp"
#include "common/text/printable.hpp"
#include "platform/files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

namespace raywire {
namespace fs = std::filesystem;
namespace {

/// The entries of `folder` whose names `key` makes equal to that of `name`.
template <typename Key>
std::vector<fs::path> entries_like(const fs::path& folder, const fs::path& name, Key key) {
    const std::string wanted = key(name);
    std::vector<fs::path> found;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        if (key(entry->path().filename()) == wanted) {
            found.push_back(entry->path().filename());
        }
    }
    std::ranges::sort(found);
    return found;
}

/// Windows and macOS ignore letter case, and macOS may store an accent apart from its letter. A map
/// that was made there must find its files here.
fs::path as_stored(const fs::path& folder, const fs::path& name) {
    std::error_code unknown;
    if (fs::exists(fs::symlink_status(folder / name, unknown))) {
        return name;
    }
    for (std::string (*form)(std::string_view) : {composed, caseless}) {
        const auto found = entries_like(
            folder, name, [form](const fs::path& each) { return form(each.string()); });
        if (found.size() > 1) {
            throw std::runtime_error(fmt::format("it could mean {} or {}; spell it as one of them",
                                                 printable(found[0].string()),
                                                 printable(found[1].string())));
        }
        if (!found.empty()) {
            return found.front();
        }
    }
    return name;
}

std::string what_is_there(const fs::path& missing) {
    const auto namesakes =
        entries_like(missing.parent_path(), missing.filename(), [](const fs::path& each) {
            const std::string name = each.string(); // Windows hides the end of "wall.png.png".
            return caseless(name.substr(0, name.find('.', 1)));
        });
    return namesakes.empty() ? "" : ", which has " + printable(namesakes.front().string());
}

} // namespace

fs::path file_inside(const fs::path& folder, const std::string& name) {
    const auto ordinary = [](bool is_ordinary) {
        if (!is_ordinary) {
            throw std::runtime_error("it is not an ordinary file");
        }
    };
    ordinary(!is_device(folder / name));
    fs::path path = folder;
    for (const fs::path& part : fs::path(name)) {
        path /= as_stored(path, part);
    }
    try {
        path = real_path(path);
    } catch (const std::system_error& error) {
        std::error_code unknown;
        throw MissingFile(
            fs::status(path, unknown).type() == fs::file_type::not_found
                ? "cannot find it in the map's folder" + what_is_there(path)
                : fmt::format("cannot find it in the map's folder ({})", error.code().message()));
    }
    if (std::ranges::mismatch(folder, path).in1 != folder.end()) {
        const bool climbs = fs::path(name).lexically_normal().generic_string().starts_with("../");
        throw std::runtime_error(
            fmt::format("it {}leaves the map's folder; copy the file there instead",
                        climbs ? "" : "is a link that "));
    }
    std::error_code unknown;
    ordinary(fs::is_regular_file(path, unknown));
    return path;
}

} // namespace raywire
