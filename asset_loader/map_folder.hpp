// Finds the files that a map or a campaign names, within its own folder.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>

namespace raywire {

class MissingFile : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The ordinary file `name` below `folder`, which is a `real_path`. Where there is no such name,
/// one that differs only in letter case or Unicode form will do. Symbolic links are resolved, and
/// must stay inside it. Throws std::runtime_error with the cause; the caller adds the name.
std::filesystem::path file_inside(const std::filesystem::path& folder, const std::string& name);

} // namespace raywire
