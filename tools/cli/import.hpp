// `raywire-tool import`: writes a campaign from a folder of Wolfenstein 3D's files.
#pragma once

#include <string>

namespace raywire::tool {

struct ImportOptions {
    std::string folder;
    std::string output;
    std::string game; ///< The files' ending. Empty where the folder has only one set.
    bool built_in_art = false;
    bool force = false;
};

int import_levels(const ImportOptions& options);

} // namespace raywire::tool
