// What all parts of a TMX file share: the file itself, numbers, paths and properties.
// Mistakes throw std::runtime_error with the cause; the caller adds the place.
#pragma once

#include "common/tiled/document.hpp"

#include <pugixml.hpp>

#include <string>
#include <string_view>

namespace raywire::tiled {

/// `bytes` are XML or JSON. `root` is "map", "tileset" or "template".
pugi::xml_document parse_file(std::string_view bytes, std::string_view root);

inline constexpr int max_pixels = 100'000'000;

int read_integer(pugi::xml_node node, const char* name, int fallback, int min, int max);
double read_real(pugi::xml_node node, const char* name, double fallback = 0);
glm::dvec2 read_pair(pugi::xml_node node, const char* x, const char* y, glm::dvec2 fallback = {});
Gid read_gid(pugi::xml_node node);
std::string read_name(pugi::xml_node node, const char* name, std::string_view fallback = {});
std::string read_type(pugi::xml_node node, std::string_view fallback = {});

/// `path` as it is written in the file `holder`. Both that and the result are from the map's
/// folder.
std::string resolved_path(std::string_view path, std::string_view holder);

Properties read_properties(pugi::xml_node owner, std::string_view holder);

} // namespace raywire::tiled
