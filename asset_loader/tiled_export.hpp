// Writes a map for the Tiled editor, with its tilesets and its own art beside it.
#pragma once

#include "common/tiled/document_writer.hpp"
#include "common/world/bundle.hpp"

#include <filesystem>
#include <optional>

namespace raywire {

/// `bundle` is not endless. No file is lost: a tileset whose name is taken by a different file gets
/// another name, and a different file at `output` is kept under the name that is returned. Throws
/// std::runtime_error, before it writes anything, where a different file has the name of some art.
std::optional<std::filesystem::path> export_tiled_map(const MapBundle& bundle,
                                                      const std::filesystem::path& output,
                                                      tiled::Format format);

} // namespace raywire
