// Reads a tileset: one sheet, or a collection of images.
#pragma once

#include "common/tiled/document.hpp"

#include <pugixml.hpp>

#include <string>

namespace raywire::tiled {

/// `file` holds `node`, and is empty where that is the map. Throws std::runtime_error.
Tileset read_tileset(pugi::xml_node node, const std::string& file);

} // namespace raywire::tiled
