// One player's time on a server, as logic: datagrams, intent and the time go in; datagrams and a
// view of the world come out. The game, the tools and the tests all use it.
#pragma once

#include "client/session/download.hpp"
#include "client/session/replay_file.hpp"
#include "client/session/replica.hpp"
#include "client/session/server_connection.hpp"

namespace raywire {

struct SessionOptions {
    message::Join join;
    std::shared_ptr<LevelCache> cache = std::make_shared<LevelCache>();
    ReplayWriter::Append record; ///< Empty: no replay is recorded.
    /// No one looks at this session: it plays in full, but its view has only the stage, the link
    /// and the player's own place.
    bool unseen = false;
    /// It sees nobody and no door, and so is corrected whenever it meets one. For load runs.
    bool blind = false;
    /// It stays in `Stage::loading` until `ready_to_play`.
    bool loads_art = false;
    /// What makes this the same player after an outage or a crash. Without it, an outage ends the
    /// session.
    std::optional<Key> secret = random_key();
    Features features = known_features; ///< With fewer, it is served as an older client is.
};

class Session {
public:
    Session(Destination destination, SessionOptions options);

    /// Each frame: `receive` all that has come, and then `update`. `receive` returns whether the
    /// datagram held a packet of this session's.
    bool receive(Bytes datagram, Time now);
    void update(Time now, const Intent& intent);
    const WorldView& view() const { return replica_.view(); }

    /// Whether it is on its way into a level, and the next step is not the caller's.
    bool awaits_server() const { return view().stage < Stage::playing && !holds_ready_; }
    void ready_to_play();
    void say(std::string_view text);
    void leave();
    /// After `leave`, go on receiving and updating while this holds, so that the server hears it.
    bool is_saying_goodbye() const { return server_.is_saying_goodbye(); }

private:
    void take_messages(Time now);
    void take(const ServerMessage& message, Bytes bytes, Time now);
    void take_snapshot(const Packet& packet, Time now);
    void leave_level();
    void advance_download(Time now);
    void enter_level(SharedPack level, Time now);
    void fail_to_load(const std::runtime_error& error);
    void play(Time now, Duration elapsed, const Intent& intent);
    void show(Time now);

    ServerConnection server_;
    std::shared_ptr<LevelCache> cache_;
    std::optional<ReplayWriter> recorder_;
    bool unseen_;
    bool loads_art_;

    std::optional<Download> download_;
    int connections_ = 0;
    std::vector<message::Say> unconfirmed_chat_; ///< A new connection says these again.
    LevelSerial serial_{};
    bool holds_ready_ = false;
    SharedPack level_;
    SnapshotDecoder decoder_;
    std::optional<Predictor> predictor_; ///< Set while in a level.
    Replica replica_;
    std::optional<Time> last_update_;
    Time last_input_;
};

} // namespace raywire
