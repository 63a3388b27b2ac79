// Turns a map of the Tiled editor into a checked `Map`. docs/tiled.md has the conventions.
//
// The file becomes a `Document`, that becomes a `Draft` of a map file, and `read_map` reads that.
#pragma once

#include "common/tiled/document_reader.hpp"
#include "common/tiled/frame.hpp"
#include "common/tiled/tile_art.hpp"
#include "common/world/map_reader.hpp"

#include <string>
#include <string_view>

namespace raywire::tiled {

struct TiledReading {
    MapReading reading; ///< Its places are "file: layer and object", in place of "file:line".
    Cuts cuts;
    Frame frame;
};

/// Whether a file's name ends as only Tiled's do, or else its contents look like Tiled's.
bool is_tiled_file(std::string_view file_name, std::string_view bytes);

/// Throws std::runtime_error, "file: place: cause".
TiledReading read_tiled_map(std::string_view bytes, const std::string& file_name,
                            const ReadFile& read_file);

} // namespace raywire::tiled
