// A copy of the log on the disk, for those who have no terminal.
#pragma once

#include <filesystem>
#include <string>

namespace raywire {

/// From now on the log is also appended to `path`. A file over a megabyte is first rotated to
/// ".old". False if it cannot be written, which is not fatal. Only the first call has an effect.
bool log_to_file(const std::filesystem::path& path);

/// Adds an error to that file alone, if there is one.
void log_fatal_error(const std::string& sentence);

} // namespace raywire
