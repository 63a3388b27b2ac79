// Reads a Tiled map's file, and the tilesets and templates that it names, into a `Document`.
#pragma once

#include "common/tiled/document.hpp"

#include <functional>
#include <string>
#include <string_view>

namespace raywire::tiled {

/// Gives the contents of a file, by its relative path from the map's folder. Throws
/// std::runtime_error with the cause.
using ReadFile = std::function<std::string(const std::string& path)>;

/// `bytes` are XML or JSON. Throws std::runtime_error, "place: cause".
Document read_document(std::string_view bytes, const ReadFile& read_file);

} // namespace raywire::tiled
