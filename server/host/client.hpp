// What the server keeps for one connection.
#pragma once

#include "common/net/collision_view.hpp"
#include "common/net/compatibility.hpp"
#include "common/net/connection.hpp"
#include "common/net/prefetch.hpp"
#include "server/host/chunk_feed.hpp"
#include "server/host/command_queue.hpp"
#include "server/host/known_players.hpp"
#include "server/host/member.hpp"
#include "server/host/rate_limit.hpp"
#include "server/host/upload.hpp"
#include "server/interest/snapshot_maker.hpp"

namespace raywire {

/// A client's state in the current level. It is reset at each change of level.
struct LevelState {
    Upload upload;
    /// The baselines for delta compression, and the bases of commands: about a second's worth.
    /// With a longer round trip, snapshots are sent whole.
    SnapshotHistory history{32};
    std::optional<Tick> acknowledged;
    CollisionView collisions;
    CommandQueue commands; ///< The last that each tick uses: see `Client::prefetch`.
    ChunkFeed chunks;

    bool has_new_basis() const {
        return commands.waiting() > 0 && commands.next().basis > collisions.basis();
    }
};

/// An address that the client seems to have moved to, but has not proven yet.
struct PathProbe {
    Address address;
    std::uint32_t token = 0;
    std::size_t credit = 0; ///< Bytes that came from there, less those sent there.
};

struct Ballot {
    std::optional<std::string> map; ///< An entry of the rotation.
    std::optional<PlayerId> kick;
    Time kick_lapses;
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
    Tick last_active{}; ///< When it last moved, looked, fired or spoke.
    Angle last_heading;
    bool is_admin = false;
    /// Once set, it is sent this and dropped when the tick ends.
    std::optional<Goodbye> pending_goodbye;
    bool is_lost = false; ///< It neither left nor was sent away.
    std::unique_ptr<SentLog> sent = std::make_unique<SentLog>();
    LevelState level;

    KnownPlayers known_players;
    std::optional<PathProbe> probe;
    TokenBucket bandwidth; ///< In bytes.
    TokenBucket chat;
    TokenBucket chat_warnings;
    Member member;
    Ballot ballot;

    /// A retransmitted Hello is known by its key, and gets the same Accept again.
    Key ephemeral{};
    std::vector<std::uint8_t> accept_datagram;

    /// Fetches the members that each packet and each tick use, which are those up to `level`.
    void prefetch() const {
        raywire::prefetch(
            std::span<const std::byte>(reinterpret_cast<const std::byte*>(this),
                                       static_cast<const std::byte*>(level.commands.hot_end())));
    }
    bool is_playing() const { return player != nullptr && player->presence != Presence::away; }
    /// Those who watch, idle or have never got in neither cast a vote nor block one.
    bool may_vote() const {
        return player != nullptr && member.has_entered && !member.spectates && !player->idle;
    }
    void dismiss(std::string reason) {
        if (!pending_goodbye) {
            pending_goodbye = Goodbye{std::move(reason)};
        }
    }
};

} // namespace raywire
