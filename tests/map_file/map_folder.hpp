// A one-cell map in a scratch folder, to put files beside.
#pragma once

#include "asset_loader/map_loader.hpp"
#include "common/media/image.hpp"
#include "platform/files.hpp"
#include "tests/support/error_of.hpp"
#include "tests/support/scratch_folder.hpp"

namespace raywire::test {

inline const std::string room =
    "map: {width: 1, height: 1, content: [[0]]}\nspawns: [{x: 0.5, y: 0.5}]\n";

struct MapFolder {
    ScratchFolder scratch;
    std::filesystem::path folder = scratch / "level";
    std::vector<std::uint8_t> png = encode_png(Image::filled(3, 5, {1, 2, 3}));

    LoadedMap load(const std::string& third_line) const {
        write_file(folder / "my map.yaml", room + third_line);
        return load_map((folder / "my map").string());
    }
    std::string error(const std::string& third_line) const {
        return error_of([&] { load(third_line); });
    }
};

} // namespace raywire::test
