// Turns Tiled's JSON into the XML that says the same, so that one reader and one writer serve both.
#pragma once

#include <nlohmann/json.hpp>
#include <pugixml.hpp>

namespace raywire::tiled {

/// `from` is a map, a tileset or a template. Throws std::runtime_error or nlohmann's exceptions
/// where it has another shape.
pugi::xml_document tmx_of(const nlohmann::json& from);

} // namespace raywire::tiled
