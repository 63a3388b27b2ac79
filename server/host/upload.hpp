// The files of a level that one client has asked for, on their way into its stream.
#pragma once

#include "common/net/level_pack.hpp"

namespace raywire {

class Upload {
public:
    /// False where a file does not exist, or files were asked for before.
    bool start(const LevelPack& level, std::vector<std::uint16_t> files);

    /// The next piece, until there is none.
    std::optional<message::FilePart> next(const LevelPack& level, MapDialect dialect,
                                          LevelSerial serial);

private:
    bool started_ = false;
    std::vector<std::uint16_t> files_;
    std::size_t files_sent_ = 0;
    std::size_t offset_ = 0;
};

} // namespace raywire
