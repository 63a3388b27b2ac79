// Writes an exported map and its tilesets as the text of Tiled's files.
#pragma once

#include "common/tiled/document.hpp"

#include <string>

namespace raywire::tiled {

enum class Format : std::uint8_t { xml, json };

/// For a finite map of tile layers and object layers, whose tilesets each have a `file`. The ids
/// are those of `first_gids_of`.
std::string write_document(const Document& document, Format format);

/// For a tileset with a `sheet`.
std::string write_tileset(const Tileset& tileset, Format format);

} // namespace raywire::tiled
