// The bans on the disk, as YAML that an operator may edit.
#pragma once

#include "server/host/ban_list.hpp"

#include <filesystem>

namespace raywire {

class BanFile {
public:
    explicit BanFile(const std::filesystem::path& folder) : path_(folder / "bans.yaml") {}

    /// No file is no bans. Throws std::runtime_error, "file:line: cause".
    BanList load() const;
    /// A sentence, where it failed; the file is then as it was.
    std::optional<std::string> save(const BanList& bans);
    /// False while the server has bans that the file lacks.
    bool is_current() const { return is_current_; }

private:
    std::filesystem::path path_;
    bool is_current_ = true;
};

} // namespace raywire
