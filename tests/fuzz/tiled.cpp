// Any Tiled map is refused, or gives a map that survives being written and read again.
//
// An input is the map's file, and then its other files: each after a line "=== its/path".
#include "common/tiled/tiled_reader.hpp"
#include "common/world/map_writer.hpp"
#include "tests/fuzz/fuzzer.hpp"

using namespace raywire;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view input(reinterpret_cast<const char*>(data), size);
    const auto first_file = [](std::string_view rest) {
        return rest.substr(0, rest.find("\n=== "));
    };
    const auto read_file = [&](const std::string& path) {
        fuzz::require(!path.starts_with('/'), "no absolute path is read");
        const std::string heading = "\n=== " + path + '\n';
        const std::size_t start = input.find(heading);
        if (start == std::string_view::npos) {
            throw std::runtime_error("no such file");
        }
        return std::string(first_file(input.substr(start + heading.size())));
    };
    const auto read = fuzz::accepted(
        [&] { return tiled::read_tiled_map(first_file(input), "fuzzed", read_file); });
    if (!read) {
        return 0;
    }
    const Map& map = read->reading.map;
    fuzz::require(read_map(write_map(map), "written").map == map,
                  "a map reads back as it was written");
    for (const auto& [name, picture] : read->cuts) {
        fuzz::require(picture.corner.x >= 0 && picture.corner.y >= 0 &&
                          !picture.file.starts_with("../") && !picture.file.starts_with('/'),
                      "a tile is cut from within an image in the map's folder");
    }
    return 0;
}
