#include "asset_loader/tiled_export.hpp"

#include "asset_loader/tiled_sheets.hpp"
#include "common/text/printable.hpp"
#include "common/tiled/tiled_writer.hpp"
#include "platform/files.hpp"

#include <fmt/core.h>

#include <stdexcept>

namespace raywire {
namespace fs = std::filesystem;
namespace {

using FileBytes = std::vector<std::uint8_t>;

FileBytes bytes_in(const std::string& text) {
    return {text.begin(), text.end()};
}

/// The files that are to go into a folder, none of them over a different one.
class FolderPlan {
public:
    explicit FolderPlan(fs::path folder) : folder_(std::move(folder)) {}

    /// False where the name is taken.
    bool add(const std::string& name, const FileBytes& bytes) {
        if (const auto planned = files_.find(name); planned != files_.end()) {
            return planned->second == bytes;
        }
        const fs::path path = folder_ / name;
        std::error_code unknown;
        if (!fs::exists(fs::symlink_status(path, unknown))) {
            files_[name] = bytes;
            return true;
        }
        return fs::file_size(path, unknown) == bytes.size() &&
               read_file(path, bytes.size()) == bytes;
    }

    /// Gives the name: `stem` and `ending`, with a number between them if need be.
    std::string add_as(const std::string& stem, std::string_view ending, const FileBytes& bytes) {
        std::string name = stem + std::string(ending);
        for (int number = 2; !add(name, bytes); ++number) {
            name = fmt::format("{}-{}{}", stem, number, ending);
        }
        return name;
    }

    void write() const {
        for (const auto& [name, bytes] : files_) {
            write_file(folder_ / name, bytes);
        }
    }

private:
    fs::path folder_;
    std::map<std::string, FileBytes> files_;
};

} // namespace

std::optional<fs::path> export_tiled_map(const MapBundle& bundle, const fs::path& output,
                                         tiled::Format format) {
    const fs::path folder = output.parent_path();
    FolderPlan plan(folder);
    for (const auto& [name, bytes] : bundle.files) {
        if (!plan.add(name, bytes)) {
            throw std::runtime_error(
                fmt::format("{}: a different file is where the map's art of this name must go; "
                            "move it, or export into another folder",
                            printable((folder / name).string())));
        }
    }

    // A colon would make the tileset's name pass for an absolute path.
    std::string stem = printable(output.stem().string());
    std::erase_if(stem, [](char letter) { return letter == ':' || letter == '\\'; });
    auto [document, looks] = tiled::drawing_of(bundle.map, stem + "-tiles");
    for (std::size_t index = 0; index < document.tilesets.size(); ++index) {
        tiled::Tileset& tileset = document.tilesets[index];
        const Image sheet = draw_sheet(tileset, looks[index], bundle);
        tileset.sheet = {plan.add_as(tileset.name, ".png", encode_png(sheet))};
        tileset.file = plan.add_as(tileset.name, format == tiled::Format::xml ? ".tsx" : ".tsj",
                                   bytes_in(write_tileset(tileset, format)));
    }

    const FileBytes text = bytes_in(write_document(document, format));
    std::optional<fs::path> kept;
    if (std::error_code unknown; fs::is_regular_file(output, unknown)) {
        if (const FileBytes old = read_file(output, tiled::limits::file_bytes); old != text) {
            kept = folder / plan.add_as(stem + "-old", output.extension().string(), old);
        }
    }
    plan.write();
    write_file(output, text);
    return kept;
}

} // namespace raywire
