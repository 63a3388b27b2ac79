// What the server keeps for one connection.
#pragma once

#include "common/net/compatibility.hpp"
#include "common/net/connection.hpp"
#include "server/host/command_queue.hpp"
#include "server/host/rate_limit.hpp"
#include "server/host/upload.hpp"
#include "server/interest/snapshot_maker.hpp"

namespace raywire {

/// All that starts again with each level.
struct LevelState {
    Upload upload;
    CommandQueue commands;
    /// About a second's worth. With a longer round trip, snapshots are sent whole.
    SnapshotHistory history{32};
    std::optional<Tick> acknowledged;
};

/// An address that the client seems to have moved to, but has not proven yet.
struct PathProbe {
    Address address;
    std::uint32_t token = 0;
};

struct Client {
    Connection connection;
    Compatibility compatibility;
    Address address;
    Time last_heard;
    Time last_sent;
    /// Until it has a player: when its time to say what it wants runs out.
    Time deadline;
    Player* player = nullptr;
    bool spectates = false;
    bool is_admin = false;
    /// It is told this and dropped, when the tick ends.
    std::optional<Goodbye> farewell;

    LevelState level;
    std::optional<PathProbe> probe;
    /// By player id: the `generation` that the client has been told about.
    std::vector<std::uint16_t> generations_told;
    TokenBucket chat;
    TokenBucket chat_warnings;
    std::optional<std::string> vote;

    /// To know a repeated Hello, and to repeat its answer.
    Key ephemeral{};
    std::vector<std::uint8_t> accept_datagram;
    std::unique_ptr<SentLog> sent = std::make_unique<SentLog>();

    bool is_playing() const { return player != nullptr && player->presence != Presence::away; }
    void dismiss(std::string reason) {
        if (!farewell) {
            farewell = Goodbye{std::move(reason)};
        }
    }
};

} // namespace raywire
