// The bans on the disk, as YAML that an operator may edit.
#pragma once

#include "server/host/ban_list.hpp"

#include <filesystem>

namespace raywire {

class BanFile {
public:
    explicit BanFile(const std::filesystem::path& folder) : path_(folder / "bans.yaml") {}

    /// A missing file gives an empty list. Throws std::runtime_error, "file:line: cause".
    BanList load() const;
    /// Returns an error message if it fails, and the file is then unchanged.
    std::optional<std::string> save(const BanList& bans) const;

private:
    std::filesystem::path path_;
};

} // namespace raywire
