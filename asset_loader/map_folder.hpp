// Finds the files that a map or a campaign names, within its own folder.
#pragma once

#include <filesystem>
#include <string>

namespace raywire {

/// The ordinary file `name` below `folder`, which is a `real_path`. Symbolic links are resolved,
/// and must stay inside it. Throws std::runtime_error with the cause; the caller adds the name.
std::filesystem::path file_inside(const std::filesystem::path& folder, const std::string& name);

} // namespace raywire
