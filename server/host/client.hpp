// What the server keeps for one connection.
#pragma once

#include "common/net/collision_view.hpp"
#include "common/net/compatibility.hpp"
#include "common/net/connection.hpp"
#include "server/host/command_queue.hpp"
#include "server/host/rate_limit.hpp"
#include "server/host/upload.hpp"
#include "server/interest/snapshot_maker.hpp"

namespace raywire {

/// A client's state in the current level. It is reset at each change of level.
struct LevelState {
    Upload upload;
    CommandQueue commands;
    /// The baselines for delta compression, and the bases of commands: about a second's worth.
    /// With a longer round trip, snapshots are sent whole.
    SnapshotHistory history{32};
    std::optional<Tick> acknowledged;
    CollisionView collisions;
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
    /// It is dropped at this time, unless it has joined as a player by then.
    Time deadline;
    Player* player = nullptr;
    bool spectates = false;
    bool is_admin = false;
    /// Once set, it is sent this and dropped when the tick ends.
    std::optional<Goodbye> pending_goodbye;

    LevelState level;
    std::optional<PathProbe> probe;
    /// By player id: the `generation` that the client has been told about.
    std::vector<std::uint16_t> generations_told;
    TokenBucket chat;
    TokenBucket chat_warnings;
    std::optional<std::string> vote;

    /// A retransmitted Hello is known by its key, and gets the same Accept again.
    Key ephemeral{};
    std::vector<std::uint8_t> accept_datagram;
    std::unique_ptr<SentLog> sent = std::make_unique<SentLog>();

    bool is_playing() const { return player != nullptr && player->presence != Presence::away; }
    void dismiss(std::string reason) {
        if (!pending_goodbye) {
            pending_goodbye = Goodbye{std::move(reason)};
        }
    }
};

} // namespace raywire
