// The replay (demo) format: all that one client received, with the files of its levels.
//
//     file:   "RWREPLAY" | version (4 bytes) | records
//     record: kind (1 byte) | milliseconds (4) | size (4) | bytes
//
// Records are only ever appended, so a truncated file is valid up to its last complete record.
#pragma once

#include "common/net/level_pack.hpp"

#include <set>

namespace raywire {

constexpr std::uint32_t replay_version = 1;

struct Record {
    /// A reader skips kinds that it does not know.
    enum class Kind : std::uint8_t {
        file = 1,    ///< A level's file, before the message that announces the level.
        message = 2, ///< A `ServerMessage`.
        packet = 3,  ///< A `Packet` that holds a snapshot.
    };
    Kind kind{};
    Time at;
    Bytes bytes;
};

class ReplayWriter {
public:
    using Append = std::function<void(Bytes)>;

    explicit ReplayWriter(Append append) : append_(std::move(append)) {}

    void write(Record::Kind kind, Bytes bytes, Time now);
    void write_level(const message::Level& announcement, const LevelPack& level, Time now);

private:
    Append append_;
    std::optional<Time> began_;
    std::set<Digest> files_written_;
};

/// The complete records of `file`, which they point into. Throws std::runtime_error if it is not a
/// replay, or is of a later version.
std::vector<Record> read_records(Bytes file);

} // namespace raywire
