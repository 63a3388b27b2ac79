// `raywire-tool export`: writes a map for the Tiled editor.
#pragma once

#include <string>

namespace raywire::tool {

struct ExportOptions {
    std::string map;
    std::string output;
};

int export_map(const ExportOptions& options);

} // namespace raywire::tool
