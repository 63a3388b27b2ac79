// Plays a replay: feeds its records to a Replica as their times come.
#pragma once

#include "client/session/replay_file.hpp"
#include "client/session/replica.hpp"

#include <map>

namespace raywire {

class ReplayPlayer {
public:
    /// Throws std::runtime_error where `file` holds nothing that can be played.
    explicit ReplayPlayer(std::vector<std::uint8_t> file);
    ReplayPlayer(const ReplayPlayer&) = delete;
    ReplayPlayer& operator=(const ReplayPlayer&) = delete;

    const WorldView& view() const { return replica_.view(); }
    Duration position() const { return now_ - begins_; }
    Duration length() const { return ends_ - begins_; }

    void advance(Duration elapsed);
    void seek(Duration position);

private:
    void load_levels();
    /// Snapshots before `visible_from` are decoded only as baselines for delta compression.
    void feed(Time visible_from);
    /// A copy of the record's bytes, aligned for FlatBuffers and valid until the next call.
    Bytes aligned(const Record& record);

    std::vector<std::uint8_t> file_;
    std::vector<Record> records_;
    std::map<std::size_t, SharedPack> levels_; ///< By the index of the record that announces each.
    Time begins_;
    Time ends_;

    Time now_;
    std::size_t next_ = 0;
    bool in_level_ = false;
    Replica replica_;
    PacketCodec codec_;
    SnapshotDecoder decoder_;
    std::vector<std::uint8_t> scratch_;
};

} // namespace raywire
