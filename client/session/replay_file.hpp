// The replay format: what one client was told, with the files of its levels.
//
//     "RWREPLAY" | version (4 bytes) | records, each: kind (1) | milliseconds (4) | size (4) |
//     bytes
//
// Records are only ever appended, so a file that was cut short is good up to the cut.
#pragma once

#include "common/net/level_pack.hpp"

#include <set>

namespace raywire {

constexpr std::uint32_t replay_version = 1;

struct Record {
    /// A reader skips kinds that it does not know.
    enum class Kind : std::uint8_t {
        file = 1,    ///< Of a level, before the message that announces it.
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

/// The whole records of `file`, which they point into. Throws std::runtime_error where it is no
/// replay, or one of a later version.
std::vector<Record> read_records(Bytes file);

} // namespace raywire
